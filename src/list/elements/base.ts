import { nameOf } from "../../dom/fields.js";
import { rootOf } from "../../dom/safe.js";
import { setConnected, treeOf } from "../model/tree.js";
import { listenTo } from "../page/listeners.js";
import { installAdapters } from "../transaction/adapters.js";
import { edit, markStale } from "../transaction/transaction.js";
import { statusRegion } from "../view/announce.js";

/** Node has no `HTMLElement`, and importing the package there must not throw. */
export const BaseElement: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** What a list and an object share: a name, and a place among the page's trees. */
export class ContainerElement extends BaseElement {
  /** The path of the list or object: the full one, or one relative to the row or object around it. */
  get name(): string {
    return nameOf(this);
  }

  set name(name: string) {
    this.setAttribute("name", name);
  }

  /** Reads the page again after other code changed it. This also happens by itself, and always before a post. */
  refresh(): void {
    const tree = treeOf(this);
    markStale(tree);
    edit(tree, () => {});
  }

  /** An outermost list or object starts once the parser, or the script that inserted it, has finished. */
  connectedCallback(): void {
    const tree = treeOf(this);
    if (tree.root !== this) return;
    setConnected(tree, true);
    markStale(tree);
    listenTo(rootOf(this));

    const start = () => {
      if (!this.isConnected) return;
      edit(treeOf(this), () => {});
      statusRegion(this);
      installAdapters();
    };
    if (document.readyState === "loading") document.addEventListener("readystatechange", start, { once: true });
    else queueMicrotask(start);
  }

  disconnectedCallback(): void {
    const tree = treeOf(this);
    if (tree.root === this) setConnected(tree, false);
  }
}
