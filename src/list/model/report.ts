import { nameOf } from "../../dom/fields.js";
import type { Tree } from "./tree.js";

/** Starts a sentence with the list or object that it is about. */
export function describe(container: Element, message: string): string {
  return `<${container.localName} name="${nameOf(container)}"> ${message}`;
}

/** Tells the console once, though a nested list repeats its fault in every row. */
export function report(level: "error" | "warn", tree: Tree, container: Element, message: string): void {
  if (!tree.reported.has(message)) console[level](describe(container, message), container);
  tree.reported.add(message);
}
