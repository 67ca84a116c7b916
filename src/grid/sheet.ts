import type { Field } from "../dom/fields.js";
import type { BoundListElement } from "../list/index.js";
import { CellEditor } from "./history/cell-editor.js";
import { History } from "./history/history.js";
import { CellMarks } from "./problems/cell-marks.js";
import { Problems } from "./problems/problems.js";
import { Selection } from "./selection/selection.js";
import { type GridElement, Table } from "./table.js";

/** What the sheet needs from the code that listens to the page. */
export interface SheetHost {
  /** Turns the listeners for `input` and `change` on or off. */
  hearEdits(hear: boolean): void;
  historyChanged(): void;
  /** A field in an existing row got another value. */
  cellChanged(field: Field): void;
}

/** A table with the state of its editing. All commands work on one. */
export class Sheet extends Table {
  readonly history = new History(() => this.#host.historyChanged());
  readonly marks = new CellMarks();
  readonly editor = new CellEditor(this.history, this.marks, (field) => this.#host.cellChanged(field));
  readonly problems = new Problems(this, this.marks);
  readonly selection = new Selection(this);
  readonly #host: SheetHost;

  constructor(grid: GridElement, list: BoundListElement, host: SheetHost) {
    super(grid, list);
    this.#host = host;
  }

  /** Writes many cells as one undo step. */
  editCells(work: () => void): void {
    // The editor records its own writes. Hearing their events as well would be a tenth of the work.
    this.#host.hearEdits(false);
    try {
      this.history.group(work);
    } finally {
      this.#host.hearEdits(true);
    }
  }

  /** After the form was reset or the list was rendered again, what came before no longer applies. */
  reset(): void {
    this.history.clear();
    this.editor.forget();
    this.selection.clear();
    this.problems.reset();
  }
}
