import { formOf } from "../dom/fields.js";
import { closest, contains, isConnected, listen, rootOf } from "../dom/safe.js";
import { BoundDirtyEvent, BoundRestoreEvent, DraftErrorEvent, type RestoreResult } from "./events.js";
import { whenReady } from "./page/ready.js";
import { ACTION, DIRTY, DRAFT, STARTED } from "./schema.js";
import { type Host, Session } from "./session/session.js";
import { readSettings } from "./settings.js";
import { describeSkip } from "./view/skipped.js";
import { clearReport, moveFocus, showOffer, showReport } from "./view/view.js";

/** Node has no `HTMLElement`, and importing the package there must not throw. */
const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/**
 * Keeps the unsaved changes of the form around it, and shows itself while it has some to offer.
 *
 * @tagname bound-draft
 * @attr {string} key - Names the record, and the user where several share a browser. Default: the URL and the form's id.
 * @attr {"session" | "local"} storage - `local` keeps drafts after the tab is closed.
 * @attr {number} expires - How many hours a draft is kept. Default: 24 in `local` storage.
 * @attr {boolean} warn - Asks before the page is left with unsaved changes.
 * @attr {boolean} dirty - Set by the element while the form has unsaved changes.
 * @fires {BoundDirtyEvent} bound-dirty - `dirty` has changed.
 * @fires {BoundRestoreEvent} bound-restore - A draft was restored.
 * @fires {BoundErrorEvent} bound-error - The draft could not be saved.
 */
export class BoundDraftElement extends BaseElement {
  static observedAttributes = ["key", "storage", "expires", STARTED];

  #form: HTMLFormElement | null = null;
  #session?: Session;
  /** Set until the page has loaded and the offer is made. Methods that are called earlier wait for it. */
  #starting?: Promise<void>;
  #connection?: AbortController;
  #isDirty = false;

  /** Whether the form differs from what the server sent. */
  get dirty(): boolean {
    return this.#session?.check() ?? false;
  }

  /** Restores the draft on offer, or gives null. The form has changed on return, unless rows have to be fetched. */
  async restore(): Promise<RestoreResult | null> {
    if (this.#starting) await this.#starting;
    const [form, session] = [this.#form, this.#session];
    const offer = session?.offer;
    if (!form || !offer) return null;
    const hadFocus = this.matches(":focus-within");
    const restoring = session.restore(offer);
    const skips = Array.isArray(restoring) ? restoring : await restoring;

    const result = { skipped: skips.map((skip) => describeSkip(this, skip)), needsFiles: offer.stored.draft.hadFiles };
    const report = showReport(this, form, result);
    if (hadFocus && (report || this.hidden)) moveFocus(form, report);
    this.dispatchEvent(new BoundRestoreEvent(result));
    return result;
  }

  /** Deletes the draft on offer. With none on offer, it deletes this page's own, until the next edit. */
  discard(): void {
    this.#onceStarted((session, form) => {
      const hadFocus = this.matches(":focus-within");
      session.discard();
      if (hadFocus && this.hidden) moveFocus(form);
    });
  }

  /** Call this after a script has saved the form. The form as it stands then counts as the server's. */
  markSaved(): void {
    this.#onceStarted((session, form) => {
      session.markSaved();
      clearReport(form);
    });
  }

  connectedCallback(): void {
    const form = formOf(this);
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.addEventListener("click", (event) => this.#handleClick(event), { signal });
    if (form) {
      const handleReload = ({ target }: Event) => contains(form, target as Node) && this.#restart();
      listen(rootOf(form), "bound-reload", handleReload, { signal });
      listen(form, "reset", () => clearReport(form), { signal });
    } else {
      console.error(`<${DRAFT}> is not in a form. Put it inside the <form> whose changes it should keep.`, this);
    }

    const wasOnlyMoved = form === this.#form && this.#session;
    if (wasOnlyMoved) return;
    this.#form = form;
    this.hidden = true;
    this.#restart({ isCopy: this.hasAttribute(DIRTY) });
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    // Only a form that left as a whole still has the fields that the session knows.
    if (this.#form && !isConnected(this.#form) && contains(this.#form, this)) this.#session?.check();
    queueMicrotask(() => this.isConnected || this.#end());
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    const isAnotherForm = name === STARTED ? after === null : before !== after;
    if (this.#session && isAnotherForm) this.#restart();
  }

  #onceStarted(action: (session: Session, form: HTMLFormElement) => void): void {
    if (this.#starting) this.#starting.then(() => this.#onceStarted(action));
    else if (this.#session && this.#form) action(this.#session, this.#form);
  }

  /** Takes the form for one that has just loaded. */
  #restart({ isCopy = false } = {}): void {
    this.#end();
    const form = this.#form;
    if (!form) return;
    const starting = whenReady(form).then(async () => {
      if (this.#starting !== starting) return;
      this.toggleAttribute(STARTED, true);
      try {
        this.#session = new Session(this.#host(), form, readSettings(this, form), isCopy);
        const askingOtherTabs = this.#session.start();
        if (askingOtherTabs) await askingOtherTabs;
      } finally {
        if (this.#starting === starting) this.#starting = undefined;
      }
    });
    this.#starting = starting;
  }

  #end(): void {
    this.#session?.end();
    this.#session = undefined;
    this.#starting = undefined;
  }

  #host(): Host {
    return {
      showDirty: (isDirty) => this.#showDirty(isDirty),
      showOffer: (offer) => showOffer(this, !!offer, !!offer?.stored.draft.hadFiles),
      reportError: (error) => this.dispatchEvent(new DraftErrorEvent(error)),
      shouldWarn: () => this.hasAttribute("warn"),
    };
  }

  #showDirty(isDirty: boolean): void {
    this.toggleAttribute(DIRTY, isDirty);
    if (isDirty === this.#isDirty) return;
    this.#isDirty = isDirty;
    this.dispatchEvent(new BoundDirtyEvent(isDirty));
  }

  #handleClick(event: Event): void {
    const action = closest(event.target as Element, `[${ACTION}]`)?.getAttribute(ACTION);
    if (action !== "restore-draft" && action !== "discard-draft") return;
    // A button without `type="button"` would submit the form.
    event.preventDefault();
    if (action === "restore-draft") this.restore();
    else this.discard();
  }
}
