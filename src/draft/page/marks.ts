import { CHANGED } from "../schema.js";

/** Keeps `data-bound-changed` on exactly the given fields and rows of a form. */
export function markChanged(changed: Element[], markedBefore: Element[]): void {
  const wanted = new Set(changed);
  for (const element of markedBefore) if (!wanted.has(element)) element.removeAttribute(CHANGED);
  for (const element of wanted) element.toggleAttribute(CHANGED, true);
}
