// What each `data-bound-action` does.
import { addRow, duplicateRow, moveRow, removeRow, restoreRow } from "../commands/commands.js";
import { fetchRow, reportFailure } from "../commands/fetch-row.js";
import { closestAncestor } from "../dom/query.js";
import type { List } from "../model/list.js";
import { describe } from "../model/report.js";
import { type Row, rowOf } from "../model/row.js";
import { ACTION, ROW } from "../schema.js";
import { announceEdit } from "../view/announce.js";
import { focusRow } from "../view/focus.js";

export function runAction(list: List, button: HTMLElement): void {
  const action = button.getAttribute(ACTION);
  const enclosing = rowOf(closestAncestor(button, ROW));
  const row = enclosing?.list === list ? enclosing : undefined;
  try {
    if (action === "add") add(list, button);
    else if (action === "insert") add(list, button, row);
    else if (action === "restore") restore(list, button, row ?? list.restorable.at(-1));
    else if (row && action === "remove") removeRow(list.element, row.element, button);
    else if (row && action === "duplicate")
      showArrival(duplicateRow(list.element, row.element, undefined, button), "added");
    else if (row && action === "up") move(row, -1, button);
    else if (row && action === "down") move(row, 1, button);
    else throw new Error(describe(list.element, unknownActionMessage(action)));
  } catch (error) {
    reportFailure(list, error as Error);
  }
}

const unknownActionMessage = (action: string | null) =>
  `has a button with the action "${action}". Use add or restore, or inside a row insert, remove, up, down or duplicate.`;

const positionOf = (row: Row) => row.list.liveRows.indexOf(row);

function add(list: List, button: HTMLElement, before?: Row): void {
  const position = () => (before && positionOf(before) >= 0 ? positionOf(before) : undefined);
  if (list.setting("src")) fetchRow(list.element, position, undefined, button).then((row) => showArrival(row, "added"));
  else showArrival(addRow(list.element, null, { at: position() }, button), "added");
}

function restore(list: List, button: HTMLElement, row?: Row): void {
  if (row) showArrival(restoreRow(list.element, row.element, undefined, button), "restored");
}

function move(row: Row, by: number, button: HTMLElement): void {
  const { list, element } = row;
  if (moveRow(list.element, element, positionOf(row) + by, button)) announceEdit(list, "moved", positionOf(row));
}

function showArrival(row: Row | null, edit: "added" | "restored"): void {
  if (!row) return;
  focusRow(row.element);
  announceEdit(row.list, edit, positionOf(row));
}
