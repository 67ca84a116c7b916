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
import { renderedPrefix } from "../naming/rendered-prefix.js";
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

/** The rows on the page, each with the prefix that its names carry. */
export type FoundRows = Map<HTMLElement, string | undefined>;

/** Makes the list's rows those found on the page, whoever put them there, and repairs their names. */
export function readRows(change: Change, list: List, found: FoundRows, indexFields: Field[]): void {
  const before = list.allRows;
  const { path } = list;
  const unchanged = new Set(
    before.filter((row) => row.list === list && sameName(found.get(row.element) ?? "", rowPath(path, row.key))),
  );
  const chooseKey = keyChooser(list, found, unchanged);
  const gone = before.filter((row) => !found.has(row.element));
  reportPaging(change, list, gone, [...found.keys()]);
  for (const row of gone) releaseRow(change, list, row, chooseKey.isFree(row.key) && chooseKey.isRendered(row.key));

  const indexFieldsByOwner = groupIndexFields(indexFields, found);
  const rows: Row[] = [];
  const adopted: Row[] = [];
  for (const [element, prefix] of found) {
    const fields = [element, prefix && lastKey(prefix)].flatMap(
      (owner) => indexFieldsByOwner.get(owner)?.splice(0) ?? [],
    );
    let row = rowOf(element) as Row;
    if (!unchanged.has(row)) {
      const wanted = (prefix && lastKey(prefix)) ?? fields[0]?.value ?? row?.key;
      change.arrived.add(element);
      row = adoptRow(change, list, element, chooseKey.take(wanted, rows.length), prefix);
      adopted.push(row);
    }
    settleIndexFields(row, fields);
    row.view = undefined;
    row.forgetContent();
    rows.push(row);
  }
  list.allRows = rows;
  removeIdleIndexFields(change, list, [...indexFieldsByOwner.values()].flat());

  list.rowlessKeys = list.indexMode === "sequential" ? findRowlessKeys(change, list) : [];
  renumber(change, list);
  readDeleted(change, list);
  if (lacksOwnTemplate(list)) for (const row of adopted) row.original ??= inertCopy(row.element);
  if (rows[0]) ensureTemplate(change, rows[0]);

  if (!list.isStarted) noteInitialRows(list);
  else if (before.length !== rows.length || rows.some((row, at) => row !== before[at])) change.changedLists.add(list);
  list.lastPath = path;
}

/** Hands out keys so that no two rows share one, though the page may have rendered one twice. */
function keyChooser(list: List, found: FoundRows, unchanged: Set<Row>) {
  const { indexMode, template } = list;
  const rendered = new Set([...found.values()].map((prefix) => prefix && lastKey(prefix)));
  const taken = new Set([...[...unchanged].map(({ key }) => key), ...list.rowlessKeys]);
  // Other code may insert a copy of the template, whose placeholder must not be posted.
  const model = list.isStarted && template?.content.querySelector(ROW);
  const modelPrefix = model && renderedPrefix(model, list.path);
  if (modelPrefix) taken.add(lastKey(modelPrefix));

  return {
    isRendered: (key: string) => rendered.has(key),
    isFree: (key: string) => !taken.has(key),
    /** A row that wants no key gets its position, where the list can use that. */
    take(wanted: string | undefined, position: number): string {
      const choice = wanted ?? (indexMode === "keyed" || rendered.has(`${position}`) ? undefined : `${position}`);
      const key = choice && (indexMode === "none" || !taken.has(choice)) ? choice : uniqueToken();
      taken.add(key);
      return key;
    },
  };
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

/** @param isSwapped Whether a new row came under its key, to which what stands outside then belongs. */
function releaseRow(change: Change, list: List, row: Row, isSwapped: boolean): void {
  const { element, prefix } = row;
  const isStillOurs = row.list === list;
  if (isStillOurs && !isSwapped) leaveList(change, row);
  change.noteDeparture(element);
  // Dragged to a list that has yet to rename it, it would share its radios' names with the row that moves up.
  if (isStillOurs && element.isConnected) {
    row.key = uniqueToken();
    const elements = renamableElements(element);
    rename(change, elements, rowRenaming(change, { list, elements, from: prefix, to: row.prefix }));
  }
}

function noteInitialRows(list: List): void {
  for (const { element } of list.allRows) if (element.isConnected) list.initialRows.set(element, placeOf(element));
  list.initialRowlessKeys = list.rowlessKeys;
}
