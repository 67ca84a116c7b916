import { type Cell, cellsOf, isHiddenByCss, isShown } from "../cells/cell.js";
import { columnsOf } from "../cells/columns.js";
import { SELECTED } from "../schema.js";
import type { Table } from "../table.js";

/** A cell by its row and column. */
export interface Corner {
  readonly row: HTMLElement;
  readonly key: string;
}

export interface Range {
  /** Where the selection started. This cell keeps the focus. */
  readonly anchor: Corner;
  /** The opposite corner, which the arrow keys move. */
  readonly head: Corner;
  readonly rows: readonly HTMLElement[];
  readonly keys: readonly string[];
  /** By row and column. A row may lack a column, or hide it. */
  readonly cells: readonly (readonly (Cell | undefined)[])[];
}

/** The selected rectangle of cells, if there is one. */
export class Selection {
  readonly #table: Table;
  #range: Range | undefined;

  constructor(table: Table) {
    this.#table = table;
    // A page that Turbo restores is a copy, which has the attributes of an earlier range.
    for (const field of table.findOwn(`[${SELECTED}]`)) field.removeAttribute(SELECTED);
  }

  get range(): Range | undefined {
    return this.#range;
  }

  /** The range, if the focus is in it. Keys and the clipboard then work on it. */
  get active(): Range | undefined {
    return this.#table.focused?.hasAttribute(SELECTED) ? this.#range : undefined;
  }

  /** The rows that a user sees, which are the only ones that a range takes. */
  shownRows(): HTMLElement[] {
    const { rows } = this.#table.list;
    const shown = rows.filter(isShown);
    // In a closed tab nothing is shown, but code may still select.
    return shown.length ? shown : rows;
  }

  keysOf(row: HTMLElement): string[] {
    return columnsOf(this.#table.list, row).map(({ key }) => key);
  }

  select(anchor: Corner, head: Corner): void {
    const rows = between(this.shownRows(), anchor.row, head.row);
    const keys = between(this.keysOf(anchor.row), anchor.key, head.key);
    // All styles are read before any attribute changes, so that the browser computes them once.
    const cells = rows.map((row) => {
      const byKey = cellsOf(this.#table.list, row);
      return keys.map((key) => byKey.get(key)).map((cell) => (cell && !isHiddenByCss(cell[0], row) ? cell : undefined));
    });
    this.#show(keys.length && rows.length ? { anchor, head, rows, keys, cells } : undefined);
  }

  clear(): void {
    if (this.#range) this.#show(undefined);
  }

  announce(): void {
    const range = this.#range;
    if (range) this.#table.announce("selected", { rows: range.rows.length, columns: range.keys.length });
  }

  #show(range: Range | undefined): void {
    const fields = new Set(cellsIn(range).flat());
    for (const field of cellsIn(this.#range).flat()) {
      if (!fields.has(field)) field.removeAttribute(SELECTED);
    }
    for (const field of fields) field.toggleAttribute(SELECTED, true);
    this.#range = range;
  }
}

export function cellsIn(range: Range | undefined): Cell[] {
  return range?.cells.flat().filter((cell) => cell !== undefined) ?? [];
}

/** The items from one to the other, in their own order. Empty if either is missing. */
function between<Item>(items: readonly Item[], one: Item, other: Item): Item[] {
  const ends = [items.indexOf(one), items.indexOf(other)];
  return ends.includes(-1) ? [] : items.slice(Math.min(...ends), Math.max(...ends) + 1);
}
