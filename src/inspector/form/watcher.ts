import type { Root } from "../../dom/safe.js";
import { attributeOf, closest, contains, rootOf } from "../../dom/safe.js";

/** Reset and click come before their effects, and a click is all that some widgets let be known. */
const events = ["input", "change", "reset", "click"];

/** Their changes are frequent, and say nothing about a post. */
const isCosmetic = (attribute: string) => /^(class|style|aria-.*)$/.test(attribute);

export interface WatcherCallbacks {
  /** The form that is shown now, if there is one. */
  form(): HTMLFormElement | undefined;
  /** The post, the model or the choice of form may have changed. */
  changed(cause: "typing" | "other"): void;
  focused(field: Element): void;
}

/** Watches the inspector's whole document or shadow root, as fields can stand outside a form, and forms be replaced. */
export class FormWatcher {
  readonly #inspector: Element;
  readonly #callbacks: WatcherCallbacks;
  readonly #observer = new MutationObserver((records) => this.#consider(records));
  #listeners?: AbortController;

  constructor(inspector: Element, callbacks: WatcherCallbacks) {
    this.#inspector = inspector;
    this.#callbacks = callbacks;
  }

  start(): void {
    const root: Root = rootOf(this.#inspector);
    this.#listeners = new AbortController();
    for (const type of [...events, "focusin"]) {
      root.addEventListener(type, this, { capture: true, passive: true, signal: this.#listeners.signal });
    }
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  stop(): void {
    this.#listeners?.abort();
    this.#observer.disconnect();
  }

  /** Reports now what the observer would report in a microtask. */
  flush(): void {
    this.#consider(this.#observer.takeRecords());
  }

  /** Forgets what has happened so far: a read covers it, and what `formdata` listeners did must not cause another. */
  forget(): void {
    this.#observer.takeRecords();
  }

  handleEvent({ type, target }: Event): void {
    if (!(target instanceof Element) || !this.#belongsToForm(target)) return;
    if (type === "focusin") this.#callbacks.focused(target);
    else this.#callbacks.changed(type === "input" ? "typing" : "other");
  }

  #consider(records: MutationRecord[]): void {
    if (records.some((record) => this.#matters(record))) this.#callbacks.changed("other");
  }

  #matters({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
    const element = target instanceof Element ? target : target.parentElement;
    if (attributeName && (isCosmetic(attributeName) || element === this.#inspector)) return false;
    if (element && (this.#belongsToForm(element) || this.#inspector.contains(element))) return true;
    if (attributeName) return ["id", "form", "method", "disabled"].includes(attributeName);
    return [...addedNodes, ...removedNodes].some(holdsFormOrId);
  }

  #belongsToForm(element: Element): boolean {
    const form = this.#callbacks.form();
    if (!form || element.localName === this.#inspector.localName) return false;
    if (contains(form, element)) return true;
    const tied = closest(element, "[form], [name]");
    if (!tied) return false;
    // The parser also ties fields to a form that it had to close early, as in a table.
    return "form" in tied ? tied.form === form : attributeOf(tied, "form") === attributeOf(form, "id");
  }
}

function holdsFormOrId(node: Node): boolean {
  const selector = "form, [form], [name], [id]";
  return (
    node instanceof HTMLFormElement ||
    (node instanceof Element && (node.matches(selector) || !!node.querySelector(selector)))
  );
}
