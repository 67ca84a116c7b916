import { groupBy } from "../../collections/index.js";
import { type Field, isField } from "../../dom/fields.js";
import { lastKey, rowPath, sameName } from "../../keys/index.js";
import { placeOf } from "../dom/move.js";
import { closestAncestor, renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { type Row, rowOf } from "../model/row.js";
import { uniqueToken } from "../model/unique-token.js";
import { ownedOutside } from "../naming/outside.js";
import { rename } from "../naming/rename.js";
import { renumber } from "../naming/renumber.js";
import { rowRenaming } from "../naming/row-renaming.js";
import { findRowlessKeys } from "../naming/rowless-items.js";
import { adoptRow } from "../rows/adopt.js";
import { ensureTemplate, inertCopy, lacksOwnTemplate } from "../rows/blank.js";
import { settleIndexFields } from "../rows/index-fields.js";
import { leaveList } from "../rows/placement.js";
import { readDeleted } from "../rows/soft-delete.js";
import { ROW } from "../schema.js";
import { reportPaging } from "./paging.js";
import { type FoundRows, findPredecessors, KeyChooser } from "./row-keys.js";

/** Makes the list's rows those found on the page, whoever put them there, and repairs their names. */
export function readRows(change: Change, list: List, found: FoundRows, indexFields: Field[]): void {
  const before = list.allRows;
  const { path } = list;
  const isUnchanged = (row: Row) =>
    row.list === list && rowOf(row.element) === row && sameName(found.get(row.element) ?? "", rowPath(path, row.key));
  const unchanged = new Set(before.filter(isUnchanged));
  const changed = before.filter((row) => !unchanged.has(row));
  const predecessors = findPredecessors(list, found, changed);
  const keys = new KeyChooser(list, found, unchanged);
  for (const { key } of predecessors.values()) keys.reserve(key);
  // A script that renumbers the rows by itself has given a gone row's key to the fields of the next.
  const renamed = changed.filter(({ element }) => found.has(element) && !predecessors.has(element));
  const takenOver = renamed.map(({ element }) => lastKey(found.get(element) ?? ""));
  releaseGoneRows(change, list, found, new Set([...takenOver, ...[...predecessors.values()].map(({ key }) => key)]));

  const indexFieldsByOwner = groupIndexFields(indexFields, found);
  const adopted: Row[] = [];
  list.allRows = [...found].map(([element, prefix], position) => {
    const renderedKey = prefix && lastKey(prefix);
    const fields = [element, renderedKey].flatMap((owner) => indexFieldsByOwner.get(owner)?.splice(0) ?? []);
    let row = rowOf(element) as Row;
    if (!unchanged.has(row)) {
      const old = predecessors.get(element);
      const key = old?.key ?? keys.take(renderedKey ?? fields[0]?.value ?? row?.key, position);
      row = adoptRow(change, list, element, key, prefix);
      row.firstKey ??= old?.firstKey ?? renderedKey;
      change.arrived.add(element);
      adopted.push(row);
    }
    settleIndexFields(row, fields);
    row.view = undefined;
    row.forgetContent();
    return row;
  });
  removeIdleIndexFields(change, list, [...indexFieldsByOwner.values()].flat());

  list.rowlessKeys = list.indexMode === "sequential" ? findRowlessKeys(change, list) : [];
  renumber(change, list);
  readDeleted(change, list);
  if (lacksOwnTemplate(list)) for (const row of adopted) row.original ??= inertCopy(row.element);
  if (list.allRows[0]) ensureTemplate(change, list.allRows[0]);

  const isSame = before.length === found.size && list.allRows.every((row, at) => row === before[at]);
  if (!list.isStarted) noteInitialRows(list);
  else if (!isSame) change.changedLists.add(list);
  list.lastPath = path;
}

/** @param inherited The keys that another row has taken over, along with what stands outside under them. */
function releaseGoneRows(change: Change, list: List, found: FoundRows, inherited: Set<string>): void {
  const gone = list.allRows.filter((row) => !found.has(row.element));
  reportPaging(change, list, gone, [...found.keys()]);
  for (const row of gone) {
    const { element, prefix } = row;
    const isStillOurs = row.list === list;
    if (isStillOurs && !inherited.has(row.key)) leaveList(change, row);
    change.noteDeparture(element);
    // Dragged to a list that has yet to rename it, it would share its radios' names with the row that moves up.
    if (isStillOurs && element.isConnected) {
      row.key = uniqueToken();
      const elements = renamableElements(element);
      rename(change, elements, rowRenaming(change, { list, elements, from: prefix, to: row.prefix }));
    }
  }
}

/** An `.Index` field belongs to the row that it stands in, else to the row that has its key. */
function groupIndexFields(fields: Field[], found: FoundRows): Map<Element | string | undefined, Field[]> {
  return groupBy(fields, (field) => {
    const row = closestAncestor(field, ROW);
    return row && found.has(row) ? row : field.value;
  });
}

/** A key without fields would bind as a null item. One whose fields stand in no row is an item all the same. */
function removeIdleIndexFields(change: Change, list: List, fields: Field[]): void {
  for (const field of fields) {
    const hasItem = list.indexMode === "keyed" && ownedOutside(change, { list, key: field.value }).some(isField);
    if (!hasItem) field.remove();
  }
}

function noteInitialRows(list: List): void {
  for (const { element } of list.allRows) if (element.isConnected) list.initialRows.set(element, placeOf(element));
  list.initialRowlessKeys = list.rowlessKeys;
}
