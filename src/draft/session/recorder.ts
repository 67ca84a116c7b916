import { findAll } from "../../dom/safe.js";
import { takeBaseline } from "../changes/baseline.js";
import { compareForm } from "../changes/compare.js";
import { Tracker } from "../changes/tracker.js";
import { type Draft, hasEdits } from "../data/draft.js";
import { toJson } from "../data/format.js";
import type { FormReader } from "../form/reader.js";
import { allControls, type Scope } from "../form/scope.js";
import { currentValues } from "../form/values.js";
import { markChanged } from "../page/marks.js";
import type { Submit } from "../page/submits.js";
import { CHANGED } from "../schema.js";
import type { Settings } from "../settings.js";
import type { OwnSlot } from "../storage/own-slot.js";
import type { Arrival, Continuation } from "./arrival.js";

type SubmitNote = Pick<Submit, "isSent"> & { url?: string };
type Content = Omit<Draft, "key" | "savedAt" | "expiresAt">;

/** Compares the form with its baseline, marks what differs, and stores it. */
export class Recorder {
  isDirty = false;
  /** Against what the server sent for this page. */
  tracker: Tracker;
  #continuation?: Continuation;
  #marked: Element[] = [];
  /** What was stored last, as text. Storing waits until that changes. */
  #stored?: string;
  #submit?: SubmitNote;
  /** The edits of that submit, as text. */
  #submitted?: string;

  constructor(
    readonly reader: FormReader,
    readonly slot: OwnSlot,
    readonly settings: Settings,
    { tracker, continuation }: Arrival,
  ) {
    this.tracker = tracker;
    this.#continuation = continuation;
  }

  /** With `store: false`, the form as it stands is left unstored until it changes again. */
  record({ store = true } = {}): void {
    const form = this.reader.latest();
    const { edits, changed, isDirty } = compareForm(form, this.#continuation?.tracker ?? this.tracker);
    this.isDirty = isDirty;
    // A row that others copied has the marks of its source.
    markChanged(changed, [...this.#marked, ...findAll(this.reader.form, `[${CHANGED}]`)]);
    this.#marked = changed;

    const text = toJson(edits);
    if (this.#submit?.isSent()) this.#submitted ??= text;
    const state = {
      submitted: text === this.#submitted,
      postedTo: this.#submit?.url ?? this.#continuation?.stored.draft.postedTo,
      hadFiles: hasFiles(form) || !!this.#continuation?.stored.draft.hadFiles,
    };
    const stored = text + toJson(state);
    if (stored === this.#stored) return;
    this.#stored = stored;
    if (!hasEdits(edits)) this.slot.clear();
    else if (store) this.#store({ ...state, ...this.#baselines(form), edits });
  }

  /** Stores the form at the next `record`, even if it has not changed. */
  forgetStored(): void {
    this.#stored = undefined;
  }

  noteSubmit(submit: SubmitNote): void {
    this.#submit = submit;
    this.#submitted = undefined;
  }

  /** Takes the form as it stands for the server's. */
  markSaved(): void {
    const form = this.reader.read();
    this.tracker = new Tracker(form, takeBaseline(form, currentValues));
    for (const [, control] of allControls(form)) if (control.kind === "private") this.tracker.accept(control);
    this.#continuation = undefined;
    this.#submit = undefined;
    this.#submitted = undefined;
  }

  #baselines(form: Scope): Pick<Draft, "baseline" | "errorPage"> {
    const { baseline } = this.tracker;
    if (!this.#continuation) return { baseline };
    const { tracker, posted } = this.#continuation;
    return {
      baseline: tracker.baseline,
      errorPage: { baseline, edits: compareForm(form, this.tracker).edits, posted },
    };
  }

  #store(content: Content): void {
    const { key, lifetime } = this.settings;
    const savedAt = Date.now();
    const expiresAt = lifetime && savedAt + lifetime;
    const isStored = this.slot.write({
      key: this.#continuation?.stored.draft.key ?? key,
      savedAt,
      expiresAt,
      ...content,
    });
    if (!isStored) this.forgetStored();
  }
}

function hasFiles(form: Scope): boolean {
  return allControls(form).some(([, { fields }]) => fields[0].files?.length);
}
