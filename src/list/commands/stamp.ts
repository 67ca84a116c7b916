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

  const slots = modelElements.flatMap(({ attributes }, position) =>
    [...attributes]
      .filter(({ value }) => value.includes(modelKey) || value.includes(modelToken))
      .map(({ name, value }) => ({ position, name, value })),
  );
  return (key) => {
    const row = new Row(element.cloneNode(true) as HTMLElement, list, key);
    const elements = renamableElements(row.element);
    for (const { position, name, value } of slots) {
      elements[position]?.setAttribute(name, value.replaceAll(modelKey, key).replaceAll(modelToken, row.token));
    }
    return row;
  };
}
