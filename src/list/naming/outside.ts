// What stands outside a list's rows and speaks of them: fields that a row owns, and references to its ids and names.
import { cached, groupBy } from "../../collections/index.js";
import { formOf } from "../../dom/fields.js";
import { attributeOf, rootOf } from "../../dom/safe.js";
import { idStemOf, placeholderIn, rowKey, spellAsId } from "../../keys/index.js";
import { attributeNamesOf, idOf } from "../dom/attributes.js";
import { pathIn } from "../dom/fields.js";
import { closestAncestor, elementsOutsideRows } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { FILLER, LIST, ROW } from "../schema.js";

/** Those elements, by the key of the item that owns them. The references are under no key. */
export function surroundings(change: Change, list: List): Map<string | undefined, Element[]> {
  return cached(change.searches, list, () => {
    const { element, path } = list;
    return groupBy(element.isConnected ? search(change, list) : [], (found) => ownerKey(found, list, path));
  });
}

/** The fields under a row's prefix that stand outside its element, with their labels and messages. */
export function ownedOutside(change: Change, { list, key }: Pick<Row, "list" | "key">): Element[] {
  const owned = surroundings(change, list).get(key.toLowerCase());
  return owned?.filter((element) => element.isConnected) ?? [];
}

/** The links, labels and selectors outside the rows that may point at one. */
export const referencesTo = (change: Change, list: List): Element[] => surroundings(change, list).get(undefined) ?? [];

function ownerKey(element: Element, list: List, path: string): string | undefined {
  const control = element instanceof HTMLLabelElement ? element.control : null;
  // The label of a field that is inside a row is a column's heading, and belongs to no row.
  const isHeading = control && list.element.contains(closestAncestor(control, ROW));
  const subject = control && !isHeading ? control : element;
  return subject.localName === LIST ? undefined : rowKey(pathIn(subject), path)?.toLowerCase();
}

function search(change: Change, list: List): Element[] {
  const { form } = change.tree;
  const { element, parentRow } = list;
  const stems = stemsOf(list);
  const mentionsList = (found: Element) =>
    attributeNamesOf(found).some((name) => {
      const asId = spellAsId(attributeOf(found, name) as string);
      return stems.some((stem) => asId.includes(stem));
    });
  // A field belongs to its own form alone, and a reference outside any form to the nearest list.
  const isOfThisForm = (found: Element) => (formOf(found) ?? (pathIn(found) ? null : form)) === form;

  const region = parentRow
    ? [parentRow.element, ...elementsOutsideRows(parentRow.element)]
    : elementsOutsideRows(rootOf(element));
  const nearby = region.filter(
    (found) =>
      !(found instanceof HTMLFormElement) && !found.hasAttribute(FILLER) && mentionsList(found) && isOfThisForm(found),
  );
  // A nested list searches its own row, and shares the search of the page with its siblings.
  return parentRow ? [...nearby, ...ownedOutside(change, parentRow), ...referencesTo(change, parentRow.list)] : nearby;
}

/** How the list's names and ids start. Ids such as `more-2` show theirs in the template. */
function stemsOf({ path, template }: List): string[] {
  const ids = Array.from(template?.content.querySelectorAll("[id*=__]") ?? [], idOf);
  const starts = ids.map((id) => id.slice(0, Math.max(0, id.indexOf(placeholderIn(id) ?? ""))).toLowerCase());
  return [...new Set([idStemOf(path), ...starts.filter(Boolean)])];
}
