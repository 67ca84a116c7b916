import { renamableElements } from "../dom/query.js";
import { Row } from "../model/row.js";
import { hasKeyAttributes } from "../naming/key-attributes.js";

/** Makes a row for a key that an id can hold as it is. */
export type Stamp = (key: string) => Row;

/**
 * Learns from one named row where its key stands, so that each further row of a batch costs only a clone and
 * those attributes. The model's key must be a `uniqueToken`. Undefined where a clone would not be a whole row.
 */
export function createStamp({ element, list, key: modelKey, token: modelToken }: Row): Stamp | undefined {
  const modelElements = renamableElements(element);
  // An event handler's attribute may be refused, which a rename reports.
  const hasHandler = ({ attributes }: Element) => [...attributes].some(({ name }) => name.startsWith("on"));
  if (modelElements.some((found) => hasKeyAttributes(found) || hasHandler(found))) return undefined;

  // A `NodeList` makes objects only for the elements that are asked for, but does not reach into templates.
  const hasTemplate = !!element.querySelector("template");
  const elementsIn = (row: Element) => (hasTemplate ? renamableElements(row).slice(1) : row.querySelectorAll("*"));
  const slotsOf = ({ attributes }: Element) =>
    [...attributes]
      .filter(({ value }) => value.includes(modelKey) || value.includes(modelToken))
      .map(({ name, value }) => ({ name, parts: value.split(modelKey), hasToken: value.includes(modelToken) }));
  const ownSlots = slotsOf(element);
  const innerSlots = Array.from(elementsIn(element), slotsOf);

  return (key) => {
    const row = new Row(element.cloneNode(true) as HTMLElement, list, key);
    const fill = (target: Element | undefined, slots: typeof ownSlots) => {
      for (const { name, parts, hasToken } of slots) {
        const value = parts.join(key);
        target?.setAttribute(name, hasToken ? value.replaceAll(modelToken, row.token) : value);
      }
    };
    const inner = elementsIn(row.element);
    fill(row.element, ownSlots);
    innerSlots.forEach((slots, at) => {
      if (slots.length) fill(inner[at], slots);
    });
    return row;
  };
}
