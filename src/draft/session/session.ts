import { listen } from "../../dom/safe.js";
import { FormReader } from "../form/reader.js";
import { keepValuesInPageCache, noteHiddenValues } from "../page/browser-memory.js";
import { watchEdits } from "../page/edits.js";
import { Schedule } from "../page/schedule.js";
import { type Submit, watchSubmits } from "../page/submits.js";
import { LeaveWarning } from "../page/warning.js";
import { Restorer } from "../restore/apply.js";
import type { Skip } from "../restore/plan.js";
import { planRestore } from "../restore/planner.js";
import type { Settings } from "../settings.js";
import { OwnSlot } from "../storage/own-slot.js";
import { lockedSlots } from "../storage/slot-lock.js";
import { DraftStore } from "../storage/store.js";
import { type Arrival, arrive, type Offer } from "./arrival.js";
import { Recorder } from "./recorder.js";

/** What a session needs of its element. */
export interface Host {
  showDirty(isDirty: boolean): void;
  showOffer(offer: Offer | undefined): void;
  reportError(error: Error): void;
  shouldWarn(): boolean;
}

/** The life of one form's draft, from one load of the form to the next. */
export class Session {
  readonly #reader: FormReader;
  readonly #store: DraftStore;
  readonly #slot: OwnSlot;
  readonly #arrival: Arrival;
  readonly #recorder: Recorder;
  readonly #schedule = new Schedule(() => this.#record());
  readonly #ended = new AbortController();
  /** The first is on offer. */
  #offers: Offer[] = [];

  constructor(
    readonly host: Host,
    form: HTMLFormElement,
    settings: Settings,
    isCopy: boolean,
  ) {
    this.#reader = new FormReader(form);
    this.#store = new DraftStore(settings.isLocal);
    this.#slot = new OwnSlot(this.#store, settings.key, host.reportError);
    this.#arrival = arrive(this.#reader.read(), this.#store, settings, isCopy);
    this.#recorder = new Recorder(this.#reader, this.#slot, settings, this.#arrival);
  }

  /** Begins to watch the form, and makes the offer. It gives a promise only where it has to ask about other tabs. */
  start(): Promise<void> | undefined {
    const { continuation, offers } = this.#arrival;
    this.#listen(this.#reader.form);
    // What the browser filled in is no newer draft than the one on offer.
    this.#recorder.record({ store: false });
    if (continuation && !offers.length) this.#takeOver(continuation.stored);
    this.#offer(offers.filter(({ stored }) => stored.isOwn));
    this.host.showDirty(this.#recorder.isDirty);

    const ofOtherTabs = this.offer ? [] : offers.filter(({ stored }) => !stored.isOwn);
    return ofOtherTabs.length ? this.#offerFromClosedTab(ofOtherTabs) : undefined;
  }

  get offer(): Offer | undefined {
    return this.#offers[0];
  }

  /** Brings the marks and the stored draft up to date, and tells whether the form differs from the server's. */
  check(): boolean {
    this.#reader.forget();
    this.#schedule.runNow();
    return this.#recorder.isDirty;
  }

  /** All is done on return, except for rows that have to be fetched. Gives what was skipped. */
  restore({ stored, changes }: Offer): Skip[] | Promise<Skip[]> {
    const { form, skipped } = planRestore(this.#reader.read(), this.#recorder.tracker, changes);
    const remaining = this.#laterOffers();
    this.#offer([]);
    const restorer = new Restorer(this.#reader);
    restorer.apply(form);
    const finish = () => {
      if (!this.#ended.signal.aborted) {
        this.#takeOver(stored);
        this.#offer(remaining);
      }
      return [...skipped, ...restorer.skipped];
    };
    return restorer.fetches.length ? restorer.fetchRows().then(finish) : finish();
  }

  discard(): void {
    if (this.offer) {
      this.#store.remove(this.offer.stored.slot);
      this.#offer(this.#laterOffers());
    } else {
      this.check();
      this.#slot.clear();
    }
  }

  markSaved(): void {
    const { key } = this.#recorder.settings;
    const offered = this.offer?.stored.slot;
    for (const { slot, draft, isOwn } of this.#store.readAll()) {
      if (slot === offered || (isOwn && draft.key === key)) this.#store.remove(slot);
    }
    this.#offer([]);
    this.#recorder.markSaved();
    this.check();
  }

  /** Leaves the stored draft as it is. */
  end(): void {
    this.#ended.abort();
    this.#schedule.cancel();
    this.#slot.unlock();
  }

  #record(): void {
    // A list that is read may find that it was morphed, and that ends this session: the fields are another form's.
    this.#reader.latest();
    if (this.#ended.signal.aborted) return;
    this.#recorder.record();
    this.host.showDirty(this.#recorder.isDirty);
  }

  /** The form now has what an earlier draft held, so this page's draft replaces it. */
  #takeOver(stored: Offer["stored"]): void {
    this.#reader.forget();
    this.#recorder.forgetStored();
    this.#slot.replace(stored, () => this.#recorder.record());
    this.host.showDirty(this.#recorder.isDirty);
  }

  /** A draft that the user passed over, to make newer edits, is offered after those. */
  #laterOffers(): Offer[] {
    return this.#offers.slice(1).filter(({ stored }) => stored.isOwn && !stored.draft.submitted);
  }

  /** Offers the first of these drafts that has something for this page. */
  #offer(offers: Offer[]): void {
    const first = offers.findIndex(({ stored, changes }) => {
      const { verdict } = planRestore(this.#reader.read(), this.#recorder.tracker, changes);
      if (verdict === "shown") {
        if (stored.draft.submitted) this.#recorder.noteSubmit({ url: stored.draft.postedTo, isSent: () => true });
        this.#takeOver(stored);
      }
      return verdict === "useful";
    });
    this.#offers = first < 0 ? [] : offers.slice(first);
    this.host.showOffer(this.offer);
  }

  async #offerFromClosedTab(offers: Offer[]): Promise<void> {
    const locked = await lockedSlots();
    if (!this.#ended.signal.aborted) this.#offer(offers.filter(({ stored }) => !locked.has(stored.slot)));
  }

  #listen(form: HTMLFormElement): void {
    const { signal } = this.#ended;
    const on = (target: EventTarget, type: string, listener: (event: Event) => void) =>
      listen(target, type, listener, { signal });

    watchEdits(this.#reader, () => this.#schedule.request(), signal);
    keepValuesInPageCache(this.#reader, signal);
    const warning = new LeaveWarning(form, () => this.check() && this.host.shouldWarn(), signal);
    const handleSubmit = (submit: Submit) => {
      warning.noteSubmit(submit);
      this.#recorder.noteSubmit(submit);
      this.#schedule.request();
    };
    watchSubmits(form, handleSubmit, signal);

    on(document, "visibilitychange", () => document.hidden && this.check());
    const resetHiddenValues = noteHiddenValues(form);
    on(window, "pagehide", (event) => {
      this.check();
      this.#slot.unlock();
      if ((event as PageTransitionEvent).persisted) return;
      this.end();
      resetHiddenValues();
    });
    // Another tab, or a later page of this one, may have taken this page's draft.
    on(window, "pageshow", () => this.#slot.renew());
    on(window, "storage", (event) => (event as StorageEvent).key && this.#slot.isMissing && this.#slot.renew());
  }
}
