import { type Cell, cellsOf, holdsText, isCheckable, isEditable } from "../cells/cell.js";
import { kindOf } from "../cells/cell-text.js";
import { hasChoices } from "../cells/choices.js";
import { type Values, valuesOf } from "../cells/values.js";
import { type Corner, cellsIn, type Range } from "../selection/selection.js";
import type { Sheet } from "../sheet.js";
import type { Place } from "../table.js";
import type { TextKey } from "../texts.js";
import { enterCell } from "./focus.js";

type Write = readonly [cell: Cell | undefined, values: Values | undefined];

/** Selects a range, and moves the focus into it unless it is there, so that the keys and the clipboard reach it. */
export function selectRange(sheet: Sheet, anchor: Corner, head: Corner): void {
  sheet.selection.select(anchor, head);
  const cells = cellsIn(sheet.selection.range);
  if (cells.some((cell) => cell.some((field) => field === sheet.focused))) return;
  const start = cellsOf(sheet.list, anchor.row).get(anchor.key);
  const isEntered = [start, ...cells].some((cell) => enterCell(sheet, cell));
  if (!isEntered) cells[0]?.[0].focus();
}

/** Selects the columns from one to the other, in all rows. */
export function selectColumns(sheet: Sheet, fromKey: string, toKey: string): void {
  const rows = sheet.selection.shownRows();
  const [first, last] = [rows[0], rows.at(-1)];
  if (first && last) selectRange(sheet, { row: first, key: fromKey }, { row: last, key: toKey });
}

export function clearRange(sheet: Sheet, range: Range, outcome: "cleared" | "cut" = "cleared"): void {
  const writes = cellsIn(range).map((cell): Write => [cell, blankValuesOf(cell)]);
  writeAll(sheet, writes, outcome);
}

/** Copies the top row of the range into its other rows. A single row or cell is filled from the row above. */
export function fillDown(sheet: Sheet, { row, key, cell }: Place): void {
  const range = sheet.selection.active;
  const keys = range?.keys ?? (key === undefined ? [] : [key]);
  const targets = range?.cells ?? [[cell]];

  const shown = sheet.selection.shownRows();
  const source = targets.length > 1 ? range?.rows[0] : shown[shown.indexOf(row) - 1];
  const sourceCells = source && cellsOf(sheet.list, source);
  const values = keys.map((one) => sourceCells?.get(one)).map((found) => found && valuesOf(found));

  const below = targets.length > 1 ? targets.slice(1) : targets;
  const writes = below.flatMap((cells) => cells.map((target, at): Write => [target, values[at]]));
  writeAll(sheet, writes, "filled");
}

function writeAll(sheet: Sheet, writes: readonly Write[], outcome: TextKey): void {
  let count = 0;
  sheet.editCells(() => {
    for (const [cell, values] of writes) {
      if (!cell || !values || !canTake(cell, values)) continue;
      sheet.editor.write(cell, values);
      count++;
    }
  });
  sheet.problems.redraw();
  sheet.problems.checkLimitSoon({ reveal: true });
  sheet.announce(count ? outcome : "unchanged", { count });
}

/** The same select may have other options in another row. */
function canTake(cell: Cell, values: Values): boolean {
  return cell.some(isEditable) && holdsText(cell) && (kindOf(cell) !== "choice" || hasChoices(cell, values));
}

/** Undefined for a slider and a colour, which cannot be blank. */
function blankValuesOf([field]: Cell): Values | undefined {
  if (field.type === "range" || field.type === "color") return undefined;
  return isCheckable(field) || field.type === "select-multiple" ? [] : [""];
}
