import { tryToAdd } from "../row-edits.js";
import { ACTION, ROW } from "../schema.js";
import type { Place, Table } from "../table.js";
import { focusCell, focusNear } from "./focus.js";

export function insertRow(table: Table, { key }: Place, at: number): void {
  enterNewRow(table, () => table.list.addRow(undefined, { at }), key);
}

export function duplicateRow(table: Table, { row, key }: Place): void {
  enterNewRow(table, () => table.list.duplicateRow(row), key);
}

/** Presses the row's own button if it has one, so that the page can ask for confirmation as it does for a click. */
export function removeRow(table: Table, { row, key }: Place): void {
  const { list } = table;
  const position = list.rows.indexOf(row);
  const buttons = row.querySelectorAll<HTMLElement>(`[${ACTION}=remove]:not([data-bound-for])`);
  const button = [...buttons].find((found) => found.closest(ROW) === row);
  if (button) button.click();
  else table.announceRow(list.removeRow(row) ? "removed" : "unchanged", position);
  if (!list.rows.includes(row)) focusNear(table, position, key);
}

export function moveRow(table: Table, row: HTMLElement, to: number): void {
  const { list } = table;
  const target = list.rows[to];
  const moved = target && target !== row && list.moveRow(row, to);
  table.announceRow(moved ? "moved" : "unchanged", to);
  row.scrollIntoView({ block: "nearest" });
}

function enterNewRow(table: Table, add: () => HTMLElement | null, key: string | undefined): void {
  const row = tryToAdd(add);
  if (row) focusCell(table, row, key);
  table.announceRow(row ? "added" : "unchanged", row ? table.list.rows.indexOf(row) : 0);
}
