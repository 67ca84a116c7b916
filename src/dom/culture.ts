import { attributeOf, closest } from "./safe.js";

const CULTURE = "data-bound-culture";

/** An attribute of the element or of the nearest ancestor that has it, also outside a shadow root. */
export function inheritedAttribute(element: Element, name: string): string | undefined {
  const holder = closest(element, `[${name}]`);
  if (holder) return attributeOf(holder, name) ?? undefined;
  const root = Node.prototype.getRootNode.call(element);
  return root instanceof ShadowRoot ? inheritedAttribute(root.host, name) : undefined;
}

/** The culture in which the server reads the fields at this element, if the page states one. */
export const statedCulture = (element: Element): string | undefined => inheritedAttribute(element, CULTURE);
