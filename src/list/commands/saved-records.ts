// Setting `value` rebuilds the rows. With soft delete, the new rows have to know which records are saved, and the
// saved records that the value leaves out have to be posted as deleted, at every level.
import { HIDDEN_FIELD, isField } from "../../dom/fields.js";
import { findWithin } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { ownedOutside } from "../naming/outside.js";
import { allPartsOf, partsOf } from "../rows/parts.js";
import { placeRow } from "../rows/placement.js";
import { isSaved, softDelete } from "../rows/soft-delete.js";
import { NEW } from "../schema.js";
import { hasKey, nextKey } from "./keys.js";
import { prepareRow } from "./new-row.js";

/** Matches new rows with the old ones of the same records, and gives each new row's predecessor. */
export function inheritSavedState(change: Change, oldRows: Row[], newRows: Row[]): Map<Row, Row> {
  const predecessors = new Map<Row, Row>();
  if (!oldRows[0] || !findWithin(oldRows[0].list.element, "[delete-field]").length) return predecessors;

  const byIdentity = new Map(oldRows.map((row) => [identityOf(change, row), row]));
  byIdentity.delete("");
  for (const row of newRows) {
    const identity = identityOf(change, row);
    const old = byIdentity.get(identity);
    if (!old) continue;
    byIdentity.delete(identity);
    predecessors.set(row, old);
    if (isSaved(old)) row.element.removeAttribute(NEW);
    inheritInNestedLists(change, old, row);
  }
  return predecessors;
}

/** What tells a record from the others: its `Id`, else all its hidden `…Id` fields. */
function identityOf(change: Change, row: Row): string {
  const parts = allPartsOf(change, row);
  const keys = [...parts].filter(([path, { fields }]) =>
    parts.has("id") ? path === "id" : path.endsWith("id") && fields[0]?.matches(HIDDEN_FIELD),
  );
  const given = keys.flatMap(([path, { fields }]) => (fields[0]?.value ? `${path}=${fields[0].value}` : []));
  return given.sort().join();
}

function inheritInNestedLists(change: Change, old: Row, row: Row): void {
  const newParts = partsOf(row);
  for (const [path, { nested: oldList }] of partsOf(old)) {
    const newList = newParts.get(path)?.nested;
    if (!oldList || !newList) continue;
    const returned = new Set(inheritSavedState(change, oldList.allRows, newList.allRows).values());
    for (const inner of oldList.allRows)
      if (isSaved(inner) && !returned.has(inner)) addAsDeleted(change, inner, newList);
  }
}

/** Takes a copy, so that the old row stays whole and can be restored. */
function addAsDeleted(change: Change, saved: Row, list: List): void {
  const copy = saved.element.cloneNode(true) as HTMLElement;
  copy.append(
    ...ownedOutside(change, saved)
      .filter(isField)
      .map((field) => field.cloneNode(true)),
  );
  const isKeyTaken = hasKey(list, saved.key);
  if (isKeyTaken && list.indexMode === "none") return;

  const row = prepareRow(change, list, copy, nextKey(list, isKeyTaken ? undefined : saved.key));
  for (const marked of findWithin(copy, `[${NEW}]`)) marked.removeAttribute(NEW);
  placeRow(row, list.liveRows.length);
  softDelete(change, row);
  change.changedLists.add(list);
}
