import { isPlainKey, lastKey, outerRowPath, sameName, shapeOf } from "../../keys/index.js";
import { fieldsIn } from "../dom/fields.js";
import { put } from "../dom/move.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { Row, rowOf } from "../model/row.js";
import { prefixRow } from "../naming/bare-names.js";
import { learnKeyAttributes } from "../naming/key-patterns.js";
import { reviveReferences } from "../naming/references.js";
import { rename } from "../naming/rename.js";
import { rowRenaming } from "../naming/row-renaming.js";
import { shareRules } from "../naming/shared-rules.js";
import { makeRowIdsUnique } from "../naming/unique-ids.js";
import { NEW, READY } from "../schema.js";
import { leaveList } from "./placement.js";

const FOREACH_WARNING =
  "has rows whose field names lack its prefix. They are repaired here, but after a failed post the server cannot " +
  "show its messages beside them. Render the rows in a for loop.";

/**
 * Makes an element a row of the list, with the names of its key and ids of its own.
 *
 * @param from The prefix that its names carry now, if any.
 */
export function adoptRow(change: Change, list: List, element: HTMLElement, key: string, from?: string): Row {
  const known = rowOf(element);
  const row = known ?? new Row(element, list, key);
  const formerList = row.list;
  // It was dragged here, and its former list has yet to notice.
  if (formerList !== list && formerList.allRows.includes(row)) leaveList(change, row);
  row.list = list;
  row.key = key;
  row.forgetContent();

  const to = row.prefix;
  const holdsKey = !known && learnKeyAttributes(change, row, from ? lastKey(from) : key);
  if (holdsKey && !isPlainKey(key)) change.warn(list.element, unsafeKeyMessage(key));
  if (known && from) reviveReferences(change, row, from);

  const needsNewIds = known ? formerList !== list && !formerList.hasStableIds : !element.isConnected;
  if (!from && prefixRow(change, row) && element.isConnected) change.warn(list.element, FOREACH_WARNING);
  if (from && shapeOf(from) !== shapeOf(to)) shareRules(change, fieldsIn(element), "");
  if (known || holdsKey || needsNewIds || (from && !sameName(from, to)))
    moveNames(change, row, from ?? to, needsNewIds);
  unpack(change, row);

  if (!known) {
    element.setAttribute(READY, "");
    makeRowIdsUnique(change, row);
    if (!element.isConnected && list.setting("delete-field")) element.setAttribute(NEW, "");
  }
  return row;
}

/** Goes level by level outwards: a row from a shared template may hold a field of the row around its list. */
function moveNames(
  change: Change,
  { list, element, prefix, token }: Row,
  renderedPrefix: string,
  needsNewIds: boolean,
) {
  const elements = renamableElements(element);
  let [from, to] = [renderedPrefix, prefix];
  let idToken = needsNewIds ? token : undefined;
  do {
    rename(change, elements, rowRenaming(change, { list, elements, from, to, idToken }));
    from = shapeOf(from) === shapeOf(to) ? outerRowPath(from) : "";
    to = outerRowPath(to);
    idToken = undefined;
  } while (from && !sameName(from, to));
}

/** Puts back what the row took along from outside itself. */
function unpack(change: Change, row: Row): void {
  if (!row.packed.length) return;
  for (const [owned, place] of row.packed.splice(0).reverse()) put(owned, place);
  change.searches.clear();
}

const unsafeKeyMessage = (key: string) =>
  `cannot write the key "${key}" into attributes other than names. Use keys of letters, digits, "_" and "-".`;
