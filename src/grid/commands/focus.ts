import { type Cell, cellsOf, isCheckable, isEditable } from "../cells/cell.js";
import { ACTION } from "../schema.js";
import type { Table } from "../table.js";

/** Focuses a cell and selects its text, so that typing replaces it. False if the cell cannot be edited. */
export function enterCell(table: Table, cell: Cell | undefined): boolean {
  const editable = cell?.filter(isEditable) ?? [];
  const field = editable.find((choice) => isCheckable(choice) && choice.checked) ?? editable[0];
  field?.focus();
  if (!field || table.focused !== field) return false;
  if ("select" in field && typeof field.select === "function") field.select();
  return true;
}

/** Enters a row's cell in that column, else its first editable cell. */
export function focusCell(table: Table, row: HTMLElement, key?: string): boolean {
  const cells = cellsOf(table.list, row);
  const preferred = key === undefined ? undefined : cells.get(key);
  return [preferred, ...cells.values()].some((cell) => enterCell(table, cell));
}

/** The row at a position, else the last, else the add button: focus never falls to the body. */
export function focusNear(table: Table, position: number, key: string | undefined): void {
  const { grid, list } = table;
  const row = list.rows[position] ?? list.rows.at(-1);
  if (row && focusCell(table, row, key)) return;
  const add = grid.querySelector<HTMLElement>(`[${ACTION}=add]:enabled`);
  if (!add && !grid.hasAttribute("tabindex")) grid.tabIndex = -1;
  (add ?? grid).focus();
}
