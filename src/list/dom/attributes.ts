import { attributeOf } from "../../dom/safe.js";

export const idOf = (element: Element): string => attributeOf(element, "id") ?? "";

export const attributeNamesOf = (element: Element): string[] => Element.prototype.getAttributeNames.call(element);

/** Sets an attribute, or removes it for a value that is not a string. */
export function setAttribute(element: Element, name: string, value: string | false | null | undefined): void {
  if (typeof value === "string") Element.prototype.setAttribute.call(element, name, value);
  else Element.prototype.removeAttribute.call(element, name);
}

/** Hides whatever the page's CSS says: an author's `display` rule beats the `hidden` attribute. */
export function setHidden(element: HTMLElement, hidden: boolean): void {
  if (hidden || element.hidden) element.style.setProperty("display", hidden ? "none" : "", "important");
  element.hidden = hidden;
}

/** Keeps the element's text node, since a removed one looks like the work of a morph. */
export function setText(element: Element, text: string): void {
  const { firstChild, lastChild } = element;
  if (firstChild instanceof Text && firstChild === lastChild) firstChild.data = text;
  else element.replaceChildren(text);
}
