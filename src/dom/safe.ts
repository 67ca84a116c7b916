// A field named `id`, `matches` or `contains` hides that member of its form. These functions go through the
// prototypes, so use them on any element that may be a form.
export type Root = Document | ShadowRoot;

export const attributeOf = (element: Element, name: string) => Element.prototype.getAttribute.call(element, name);
export const matches = (element: Element, selector: string) => Element.prototype.matches.call(element, selector);
export const contains = (parent: Node, node: Node | null) => Node.prototype.contains.call(parent, node);
export const isConnected = (node: Node): boolean => Reflect.get(Node.prototype, "isConnected", node);
export const parentOf = (node: Node): HTMLElement | null => Reflect.get(Node.prototype, "parentElement", node);

export function closest<E extends Element = HTMLElement>(element: Element, selector: string): E | null {
  return Element.prototype.closest.call(element, selector) as E | null;
}

/** The document or shadow root in which a node's ids count. For a node that is not on the page, the document. */
export function rootOf(node: Node): Root {
  return isConnected(node) ? (Node.prototype.getRootNode.call(node) as Root) : document;
}

export function findAll<E extends Element = HTMLElement>(parent: ParentNode, selector: string): E[] {
  const { querySelectorAll } = parent instanceof HTMLFormElement ? Element.prototype : parent;
  return toArray(querySelectorAll.call(parent, selector)) as E[];
}

/** Faster than the iterator of a DOM collection, which matters where it is long or read for each row. */
export function toArray<T>(collection: ArrayLike<T>): T[] {
  const items: T[] = [];
  for (let at = 0, { length } = collection; at < length; at++) items.push(collection[at] as T);
  return items;
}

export function findFirst<E extends Element = HTMLElement>(parent: ParentNode, selector: string): E | null {
  const { querySelector } = parent instanceof HTMLFormElement ? Element.prototype : parent;
  return querySelector.call(parent, selector) as E | null;
}

export function listen(
  target: EventTarget,
  type: string,
  listener: EventListenerOrEventListenerObject,
  options?: AddEventListenerOptions,
): void {
  EventTarget.prototype.addEventListener.call(target, type, listener, options);
}
