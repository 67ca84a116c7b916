import { lookForScripts } from "../dom/late-scripts.js";
import { findFirst, listen, matches, type Root } from "../dom/safe.js";
import { guardSubmits } from "../dom/submit-guard.js";
import { Calculations } from "./calculations.js";
import { CALC, CHECK, CULTURE, CURRENCY, DELETED, FORMAT, ROW } from "./schema.js";
import { Settings } from "./settings.js";

const WATCHED_ATTRIBUTES = [CALC, CHECK, FORMAT, CURRENCY, CULTURE, DELETED, "culture", "lang", "value"];
const AFFECTS_RESULTS = `[name], [${CALC}], [${CHECK}], ${ROW}`;

interface JQueryObject {
  on(types: string, listener: (event: Event & { isTrigger?: number }) => void): void;
}

/** Keeps the results in a document or a shadow root up to date. */
export class Calculator {
  readonly #root: Root;
  readonly #settings = new Settings();
  readonly #logged = new Set<string>();
  readonly #observer = new MutationObserver((records) => this.#noteMutations(records));
  /** Undefined when rows or fields have come or gone, and all has to be worked out again. */
  #calculations: Calculations | undefined;
  #isScheduled = false;
  #isUpdating = false;
  #hearsJQuery = false;

  constructor(root: Root) {
    this.#root = root;
    // Capturing, so that a listener which stops an event cannot leave a wrong total.
    for (const type of ["input", "change"]) listen(root, type, this.#noteEdit, { capture: true });
    listen(root, "bound-change", this.#startOver, { capture: true });
    listen(root, "reset", this.#noteReset, { capture: true });
    listen(document, "DOMContentLoaded", this.#startOver);
    // The browser restores values after the page has loaded, and fires no event on the fields.
    listen(window, "pageshow", this.#startOver);
    customElements.whenDefined("bound-list").then(this.#startOver);
    lookForScripts(root, () => this.#listenToJQuery());
    guardSubmits(root, (form, skipsChecks) => this.#mayPost(form, skipsChecks));
    this.#observer.observe(root, { subtree: true, childList: true, attributeFilter: WATCHED_ATTRIBUTES });
    this.#startOver();
  }

  recalculate(): Calculations | undefined {
    this.#calculations = undefined;
    return this.#update();
  }

  readonly #noteEdit = ({ target }: Pick<Event, "target">): void => {
    if (target) this.#calculations?.noteEdit(target);
    if (this.#calculations?.isStale) this.#schedule();
  };

  readonly #startOver = (): void => {
    this.#calculations = undefined;
    this.#schedule();
  };

  /** The event comes before the values change. After a click, even a microtask runs before they do. */
  readonly #noteReset = (): void => {
    this.#startOver();
    setTimeout(this.#startOver);
  };

  #noteMutations(records: readonly MutationRecord[]): void {
    for (const record of records) {
      if (!this.#calculations) return;
      // A script that sets a hidden field's value changes this attribute, and fires no event.
      if (record.attributeName === "value") this.#noteEdit(record);
      else if (this.#affectsResults(record)) this.#startOver();
    }
  }

  #affectsResults({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
    // A morph may have put the server's text back into a result.
    if (type === "attributes" || (target instanceof Element && matches(target, `[${CALC}], select`))) return true;
    const isRelevant = (node: Node) =>
      node instanceof Element && (matches(node, AFFECTS_RESULTS) || !!findFirst(node, AFFECTS_RESULTS));
    return [...addedNodes, ...removedNodes].some(isRelevant);
  }

  /** A paste fires events for every cell, and is worked out once. */
  #schedule(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    queueMicrotask(() => {
      this.#isScheduled = false;
      this.#update();
    });
  }

  /** Returns what it worked out, which the page's listeners may already have made out of date. */
  #update(): Calculations | undefined {
    if (this.#isUpdating || document.readyState === "loading") return undefined;
    this.#noteMutations(this.#observer.takeRecords());
    this.#isUpdating = true;
    try {
      this.#calculations ??= new Calculations(this.#root, this.#settings, (message) => this.#logOnce(message));
      const calculations = this.#calculations;
      calculations.update();
      return calculations;
    } finally {
      this.#isUpdating = false;
      // Writing the results is no reason to start over, but what the page's listeners did meanwhile may be.
      const isResult = ({ target }: MutationRecord) => target instanceof Element && matches(target, `[${CALC}]`);
      this.#noteMutations(this.#observer.takeRecords().filter((record) => !isResult(record)));
    }
  }

  #logOnce(message: string): void {
    // Until the list's script has run, names may be incomplete. `pageshow` brings another try.
    const mayBeTooEarly = document.readyState !== "complete" && findFirst(this.#root, "bound-list:not(:defined)");
    if (mayBeTooEarly || this.#logged.has(message)) return;
    this.#logged.add(message);
    console.error(message);
  }

  #mayPost(form: HTMLFormElement, skipsChecks: boolean): boolean {
    // A script may have set values without an event, and calculated fields are about to be posted.
    const calculations = this.recalculate();
    const message = skipsChecks ? undefined : calculations?.failingCheck(form);
    if (!message) return true;
    if (!message.hasAttribute("tabindex")) message.tabIndex = -1;
    message.focus();
    return false;
  }

  /** A `change` that jQuery triggers, as Select2 does, reaches no native listener. */
  #listenToJQuery(): void {
    const { jQuery } = globalThis as { jQuery?: (root: Root) => JQueryObject };
    if (!jQuery || this.#hearsJQuery) return;
    this.#hearsJQuery = true;
    jQuery(this.#root).on("input change", (event) => {
      if (event.isTrigger) this.#noteEdit(event);
    });
  }
}
