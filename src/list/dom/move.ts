import { contains, isConnected, parentOf, rootOf } from "../../dom/safe.js";

/** A parent, and the node before which to insert. */
export type Place = readonly [parent: Element, next?: Node | null];

export const placeOf = (node: Node): Place => [parentOf(node) as Element, node.nextSibling];
export const placeBefore = (node: Node): Place => [parentOf(node) as Element, node];

/** Puts an element in a place, keeping the focus inside it. A field keeps its caret by itself. */
export function put(element: Element, [parent, next]: Place): void {
  const before = next && parentOf(next) === parent ? next : null;
  const { moveBefore, insertBefore } = Element.prototype;
  if (moveBefore && isConnected(element) && isConnected(parent)) {
    moveBefore.call(parent, element, before);
    return;
  }
  const focused = rootOf(element).activeElement as HTMLElement | null;
  insertBefore.call(parent, element, before);
  if (contains(element, focused)) focused?.focus();
}
