import type { Field } from "../../dom/fields.js";
import { cellsOf, isCellField } from "../cells/cell.js";
import { enterCell, focusCell } from "../commands/focus.js";
import { insertRow } from "../commands/rows.js";
import type { Place, Table } from "../table.js";
import { hasOpenPopup, leavesSideways, leavesVertically, type Step, sidewaysStep } from "./caret.js";

/** Moves between cells for an arrow key or Enter. Any other key, and one that the field needs, is left alone. */
export function navigate(table: Table, place: Place, chord: string, event: KeyboardEvent): void {
  const field = event.target as Field;
  if (hasOpenPopup(field)) return;

  if (chord === "ArrowUp" || chord === "ArrowDown") {
    const step = chord === "ArrowUp" ? -1 : 1;
    if (!leavesVertically(field, step)) return;
    event.preventDefault();
    moveInColumn(table, place, step);
  } else if (chord === "ArrowLeft" || chord === "ArrowRight") {
    const step = sidewaysStep(field, chord);
    if (!leavesSideways(field, step)) return;
    event.preventDefault();
    moveInRow(table, place, step);
  } else if (wouldSubmit(event)) {
    event.preventDefault();
    if (chord === "Shift+Enter") moveInColumn(table, place, -1);
    if (chord === "Enter" && !moveInColumn(table, place, 1)) enterNextRow(table, place);
  }
}

/** Enter in a field submits its form, with any modifier too. */
export function wouldSubmit({ key, target }: KeyboardEvent): boolean {
  return key === "Enter" && isCellField(target) && !target.matches("textarea, [type=file]") && !hasOpenPopup(target);
}

/** The column may be read-only from here down. A row is added only where no row is left to edit. */
function enterNextRow(table: Table, place: Place): void {
  const { rows } = table.list;
  if (!beyond(rows, place.row, 1).some((next) => focusCell(table, next))) insertRow(table, place, rows.length);
}

function moveInColumn(table: Table, { row, key = "" }: Place, step: Step): boolean {
  return beyond(table.list.rows, row, step).some((next) => enterCell(table, cellsOf(table.list, next).get(key)));
}

function moveInRow(table: Table, { row, key = "" }: Place, step: Step): boolean {
  const cells = cellsOf(table.list, row);
  return beyond([...cells.keys()], key, step).some((next) => enterCell(table, cells.get(next)));
}

/** The items on one side of `from`, nearest first. */
function beyond<Item>(items: readonly Item[], from: Item, step: Step): Item[] {
  const at = items.indexOf(from);
  return step < 0 ? items.slice(0, at).reverse() : items.slice(at + 1);
}
