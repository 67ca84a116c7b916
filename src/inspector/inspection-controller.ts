import type { ReactiveController } from "lit";
import type { SubmitButton } from "./form/controls.js";
import { findForm } from "./form/find.js";
import { readBody, readForm, type Submission } from "./form/submission.js";
import { FormWatcher } from "./form/watcher.js";
import type { InspectorHost } from "./host.js";
import { Inspection } from "./inspection.js";
import { type ModelProblem, ModelReader } from "./model/declared.js";
import { optionsFrom } from "./options.js";

/** Up to this many fields, a reading fits between two keystrokes. */
const FEW_FIELDS = 300;
const PAUSE_MS = 300;

/** Keeps an `Inspection` of the host's form current, and decides when the work is done. */
export class InspectionController implements ReactiveController {
  submission?: Submission;
  inspection?: Inspection;
  modelProblem?: ModelProblem;
  /** Why there is no inspection. */
  problem?: string;
  /** The submit button chosen in the panel; null for none. */
  submitter?: SubmitButton | null;

  readonly #host: InspectorHost;
  readonly #watcher: FormWatcher;
  readonly #models = new ModelReader();
  #timer?: number;
  /** The last keystroke or reading. A large form is read only a pause after both. */
  #busyAt = Number.NEGATIVE_INFINITY;
  #waiting: (() => void)[] = [];

  constructor(host: InspectorHost, focused: (field: Element) => void) {
    this.#host = host;
    this.#watcher = new FormWatcher(host, {
      form: () => this.submission?.form,
      changed: (cause) => {
        if (cause === "typing") this.#busyAt = performance.now();
        this.schedule();
      },
      focused,
    });
    host.addController(this);
  }

  hostConnected(): void {
    this.#watcher.start();
    this.schedule();
  }

  hostDisconnected(): void {
    this.#watcher.stop();
    this.#settle();
  }

  /** Asks for a reading. It comes in a task of its own, when the page's handlers have had their turn. */
  schedule(): void {
    if (this.#host.isConnected) this.#timer ??= setTimeout(this.#readWhenQuiet);
  }

  /** Resolves when every change so far has been read. */
  async settled(): Promise<void> {
    this.#watcher.flush();
    if (this.#timer !== undefined) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  readonly #readWhenQuiet = () => {
    const page = this.#host.ownerDocument;
    const isLarge = (this.submission?.fields.length ?? 0) > FEW_FIELDS;
    const wait = isLarge ? this.#busyAt + PAUSE_MS - performance.now() : 0;
    if (page.readyState === "loading") page.addEventListener("DOMContentLoaded", this.#resume, { once: true });
    else if (wait > 0) this.#timer = setTimeout(this.#readWhenQuiet, wait);
    else this.#read();
  };

  readonly #resume = () => {
    this.#timer = setTimeout(this.#readWhenQuiet);
  };

  #read(): void {
    const host = this.#host;
    const { description, problem } = this.#models.read(host, host.model);
    this.modelProblem = problem;
    this.submission = this.inspection = this.problem = undefined;
    try {
      this.submission = this.#readSubmission();
      this.inspection = new Inspection(this.submission, optionsFrom(host, this.submission), description);
    } catch (error) {
      this.problem = (error as Error).message;
    }
    this.#watcher.forget();
    this.#busyAt = performance.now();
    host.requestUpdate();
    this.#settle();
  }

  #readSubmission(): Submission {
    const { body, for: id } = this.#host;
    if (body != null) return readBody(body);
    const form = findForm(this.#host, id);
    if (!form) throw new Error(id ? `No form on this page has the id "${id}".` : "There is no form on this page.");
    return readForm(form, this.submitter);
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
