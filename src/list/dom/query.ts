import { attributeOf, closest, findAll, findFirst, matches, rootOf } from "../../dom/safe.js";
import { BOUNDARY, IGNORE, ROW } from "../schema.js";

/** Like `findAll`, with the element itself where it matches: a row can be its own field. */
export function findWithin<E extends Element = HTMLElement>(element: Element, selector: string): E[] {
  const found = findAll<E>(element, selector);
  if (matches(element, selector)) found.unshift(element as E);
  return found;
}

/** The nearest ancestor that matches, never the element itself. */
export function closestAncestor(element: Element, selector: string): HTMLElement | null {
  // Not by way of the parent: reading any property of a form makes Chromium list all its fields again.
  return closest(element, `:is(${selector}):not(:scope)`);
}

/** What belongs to this list or row itself, and not to a row or list inside it. */
export function findOwn<E extends Element = HTMLElement>(parent: Element, selector: string, boundary = BOUNDARY): E[] {
  return findAll<E>(parent, selector).filter((element) => closestAncestor(element, boundary) === parent);
}

/** The elements below `parent`, without those that match `skip` and all that is inside those. */
function findSkipping(parent: Node, skip: string): HTMLElement[] {
  const found: HTMLElement[] = [];
  const walker = document.createTreeWalker(parent, NodeFilter.SHOW_ELEMENT);
  for (let node = walker.firstChild(); node; ) {
    const isSkipped = matches(node as Element, skip);
    if (!isSkipped) found.push(node as HTMLElement);
    node = (!isSkipped && walker.firstChild()) || walker.nextSibling();
    while (!node && walker.parentNode()) node = walker.nextSibling();
  }
  return found;
}

/** The elements below `parent` that stand in none of the rows there. */
export function elementsOutsideRows(parent: Node): HTMLElement[] {
  return findSkipping(parent, `${ROW},template,[${IGNORE}]`);
}

/** The element and all that may be renamed inside it, including the content of templates. */
export function renamableElements(element: Element, skip?: string): Element[] {
  const stop = skip ? `${skip},[${IGNORE}]` : `[${IGNORE}]`;
  // Most rows have nothing to skip or to enter, and the browser lists their elements faster than a walk does.
  const isPlain = !(element instanceof HTMLTemplateElement) && !findFirst(element, `template,${stop}`);
  if (isPlain) return [element, ...findAll(element, "*")];

  const parent = element instanceof HTMLTemplateElement ? element.content : element;
  const found: Element[] = [element];
  for (const inner of findSkipping(parent, stop)) {
    if (inner instanceof HTMLTemplateElement) found.push(...renamableElements(inner, skip));
    else found.push(inner);
  }
  return found;
}

/** The element whose id an attribute names. */
export function referredTo(element: Element, attribute: string): HTMLElement | null {
  return rootOf(element).getElementById(attributeOf(element, attribute) ?? "");
}
