// Items of a sequential list that have fields but no row, such as a locked line that is posted in hidden fields.
import { isField, nameOf } from "../../dom/fields.js";
import { isNumberKey } from "../../keys/index.js";
import { isCheckboxFallback } from "../dom/fields.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { INVARIANT } from "../schema.js";
import { ownedOutside, surroundings } from "./outside.js";

/** Something that has a number in the list. */
export type Item = Row | { readonly list: List; readonly key: string };

/** What the server writes beside a field makes no item by itself. */
const holdsValue = (element: Element) =>
  isField(element) && nameOf(element) !== INVARIANT && !isCheckboxFallback(element);

export function findRowlessKeys(change: Change, list: List): string[] {
  const keys = [...surroundings(change, list).keys()].filter((key): key is string => !!key && isNumberKey(key));
  if (!keys.length) return [];
  const rowKeys = new Set(list.allRows.map(({ key }) => key));
  const isItem = (key: string) => !rowKeys.has(key) && ownedOutside(change, { list, key }).some(holdsValue);
  return keys.filter(isItem).sort((a, b) => Number(a) - Number(b));
}

/** The rows with the rowless items among them. */
export function withRowlessItems(change: Change, list: List, rows: Row[]): Item[] {
  const items: Item[] = [...rows];
  const older = rows.filter(({ key }) => isNumberKey(key) && Number(key) < list.numberedCount);
  // After a reset, or once all the rows are new, there is no row to go by.
  if (change.isReset || !older.length) {
    const indexes = change.isReset ? list.initialRowlessKeys : list.rowlessKeys;
    list.rowlessKeys.forEach((key, at) => {
      items.splice(Number(indexes[at] ?? items.length), 0, { list, key });
    });
    return items;
  }

  // Each stays behind as many of the older rows as it was behind, however those have moved.
  for (const key of [...list.rowlessKeys].reverse()) {
    const previous = older[older.filter((row) => Number(row.key) < Number(key)).length - 1];
    items.splice(previous ? items.indexOf(previous) + 1 : 0, 0, { list, key });
  }
  return items;
}
