import { type Field, nameOf } from "../../dom/fields.js";
import { type Cell, isCellField, isCheckable, isEditable } from "../cells/cell.js";
import { defaultValuesOf, sameValues, setValues, type Values, valuesOf } from "../cells/values.js";
import { recheckIfInvalid } from "../jquery.js";
import type { CellMarks, Mark } from "../problems/cell-marks.js";
import type { History } from "./history.js";

// These fields fire `change` for each part that is typed.
const TYPED_IN_PARTS = /date|time|month|week/;

/** Writes cells as a user would, and records those edits and the user's own. An edit also removes a cell's mark. */
export class CellEditor {
  readonly #history: History;
  readonly #marks: CellMarks;
  readonly #notify: (field: Field) => void;
  /** What each cell held when last seen, by its first field. */
  #known = new WeakMap<Field, Values>();
  #writing: Cell | undefined;

  constructor(history: History, marks: CellMarks, notify: (field: Field) => void) {
    this.#history = history;
    this.#marks = marks;
    this.#notify = notify;
  }

  write(cell: Cell, values: Values): void {
    this.mark(cell, undefined);
    const before = valuesOf(cell);
    if (sameValues(before, values)) return;
    this.#record(cell, before, values);
    this.#rewrite(cell, values);
  }

  /** For a row that the same step added. Undo removes the row with its values, so they need no record. */
  writeInNewRow(cell: Cell, values: Values): void {
    if (!sameValues(valuesOf(cell), values)) this.#apply(cell, values);
  }

  /** Sets or removes a mark. Undo restores it, or a value that was refused could be saved after all. */
  mark(cell: Cell, mark: Mark | undefined): void {
    const before = this.#marks.get(cell);
    if (before === mark) return;
    const restore = (state: Mark | undefined) => () => {
      this.#marks.set(cell, state);
      return true;
    };
    this.#marks.set(cell, mark);
    this.#history.record({ undo: restore(before), redo: restore(mark), subject: cell[0] }, cell[0]);
  }

  /** Scripts change values without events, so a cell is read again before the user gets to it. */
  noteFocus({ target }: Event): void {
    this.#history.closeStep();
    if (!isCellField(target)) return;
    const cell = cellOf(target);
    this.#known.set(cell[0], valuesOf(cell));
  }

  /** Takes `input` and `change`. All that is typed into a cell in one visit is one step. */
  noteEdit({ target, type }: Event): void {
    if (!isCellField(target) || this.#writing?.includes(target)) return;
    if (target.type === "file" || !isEditable(target)) return;
    const cell = cellOf(target);
    const before = this.#known.get(cell[0]) ?? defaultValuesOf(cell);
    const after = valuesOf(cell);
    const hasChanged = !sameValues(before, after);
    this.#known.set(cell[0], after);
    // Typing the value that the cell already has confirms it. A `change` alone may be for typing before the mark.
    if (hasChanged || type === "input") this.mark(cell, undefined);
    if (hasChanged) {
      this.#record(cell, before, after);
      this.#notify(target);
    }
    if (type === "change" && !TYPED_IN_PARTS.test(target.type ?? "")) this.#history.closeStep();
  }

  forget(): void {
    this.#known = new WeakMap();
  }

  #record(cell: Cell, before: Values, after: Values): void {
    const restore = (values: Values) => () => {
      this.#rewrite(cell, values);
      return true;
    };
    this.#history.record({ undo: restore(before), redo: restore(after), subject: cell[0], setsValue: true }, cell[0]);
  }

  #rewrite(cell: Cell, values: Values): void {
    this.#apply(cell, values);
    recheckIfInvalid(cell[0]);
    this.#notify(cell[0]);
  }

  #apply(cell: Cell, values: Values): void {
    this.#known.set(cell[0], values);
    this.#writing = cell;
    for (const field of setValues(cell, values)) {
      field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
    this.#writing = undefined;
  }
}

/** Choosing a radio button changes its whole group, which may run across rows. */
function cellOf(field: Field): Cell {
  const name = nameOf(field);
  if (!isCheckable(field) || !name) return [field];
  const group = field.closest("bound-grid")?.querySelectorAll(`[name="${CSS.escape(name)}"]`) ?? [field];
  return [...group].filter(isCellField) as Cell;
}
