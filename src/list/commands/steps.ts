// The three steps that change a list. They ask no one and check no bounds: commands.ts does both.
import { removeItem } from "../../collections/index.js";
import { BoundRowEvent, type RowEdit, type RowEventInit, type Trigger } from "../events.js";
import type { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { detachRow, placeRow } from "../rows/placement.js";
import { isSaved, softDelete, undelete } from "../rows/soft-delete.js";

/** Adds a new row, or restores a removed one. */
export function insertRow(change: Change, row: Row, to: number, trigger: Trigger = null): void {
  removeItem(row.list.restorable, row);
  if (row.isDeleted) undelete(change, row);
  placeRow(row, to);
  change.arrived.add(row.element);
  record(change, "add", row, { from: null, to, trigger });
}

export function shiftRow(change: Change, row: Row, to: number, trigger: Trigger = null): void {
  const from = row.list.liveRows.indexOf(row);
  placeRow(row, to);
  record(change, "move", row, { from, to, trigger });
}

/** Flags a saved row where the list has a `delete-field`, and takes any other row off the page. */
export function dropRow(change: Change, row: Row, trigger: Trigger = null): void {
  const from = row.list.liveRows.indexOf(row);
  row.formerPosition = from;
  if (isSaved(row)) {
    softDelete(change, row);
  } else {
    detachRow(change, row);
    row.list.restorable.push(row);
  }
  record(change, "remove", row, { from, to: null, trigger });
}

function record(change: Change, edit: RowEdit, { list, element }: Row, details: Omit<RowEventInit, "row">): void {
  change.changedLists.add(list);
  // What happens in a row that is still being made is part of that row's own event.
  if (!change.tree.root.contains(list.element)) return;
  change.heldEvents.push([list.element, new BoundRowEvent(`bound-${edit}`, { row: element, ...details })]);
}
