import { type Cell, cellsOf, isEditable, isHiddenByCss } from "../cells/cell.js";
import { kindOf, readText, type Spelling } from "../cells/cell-text.js";
import { type CellsByKey, templateRowReader } from "../cells/template-rows.js";
import { sameValues, valuesOf } from "../cells/values.js";
import type { CellType, TextRecord } from "../formats/records.js";
import { validateLater } from "../jquery.js";
import { CALCULATED } from "../schema.js";
import type { TextKey } from "../texts.js";
import { type Block, findSplitRows, spellingOf } from "./block.js";
import type { Origin, Transfer } from "./transfer.js";

const NON_ASCII = /\P{ASCII}/u;

/** One text on its way into a cell. */
interface Entry extends Origin {
  readonly text: string;
  readonly type: CellType | undefined;
}

/**
 * Writes a block into `rows`, and into new rows when those run out. Cells change one by one, as if typed.
 *
 * @param firstNew The position in `rows` from which they were added by this transfer.
 */
export function fill(transfer: Transfer, block: Block, rows: readonly HTMLElement[], firstNew = rows.length): void {
  const { list, sheet } = transfer;
  const writer = new RowWriter(transfer, block, rows);
  reportUnknownColumns(transfer, block);

  let readCells = (row: HTMLElement): CellsByKey => cellsOf(list, row);
  const written: HTMLElement[] = [];
  block.records.forEach((record, position) => {
    const row = rows[position] ?? addRow(transfer, record);
    if (!row) return;
    if (position === firstNew) readCells = templateRowReader(list, row);
    if (position >= firstNew) transfer.addedLines.push(record.line);
    writer.write(readCells(row), record, position >= firstNew);
    written.push(row);
  });
  transfer.rowsFilled = written.length;
  validateLater(sheet.form, written);
}

class RowWriter {
  readonly #transfer: Transfer;
  readonly #block: Block;
  readonly #spelling: Spelling;
  readonly #hiddenFields: Set<Element>;
  readonly #splitRows: Set<TextRecord>;

  constructor(transfer: Transfer, block: Block, rows: readonly HTMLElement[]) {
    this.#transfer = transfer;
    this.#block = block;
    this.#spelling = spellingOf(transfer, block);
    this.#splitRows = findSplitRows(block);
    // Asked before the first write, after which each answer would cost a pass over the styles.
    this.#hiddenFields = new Set(
      rows.flatMap((row) => [...row.querySelectorAll("[name]")].filter((field) => isHiddenByCss(field, row))),
    );
  }

  write(cells: CellsByKey, record: TextRecord, isNewRow: boolean): void {
    const { line, cells: texts, types, misquoted } = record;
    const { columns, header, reportsQuotes, skipsReadOnly } = this.#block;
    const readOnly: Entry[] = [];
    texts.forEach((text, at) => {
      const column = columns[at];
      if (!column) return;
      const cell = cells.get(column.key);
      const entry = { line, heading: header?.cells[at] ?? column.heading, cell, text, type: types?.[at] };
      if (reportsQuotes && misquoted?.includes(text)) this.#transfer.notice(entry, "misquoted", text);
      if (cell && this.#isWritable(cell)) this.#writeCell(cell, entry, isNewRow);
      else if (text && !skipsReadOnly) readOnly.push(entry);
    });

    // By now the page has filled in what it computes. A text that agrees with that is not lost.
    for (const entry of readOnly) {
      if (!this.#isAlreadyThere(entry)) this.#transfer.notice(entry, "read-only", entry.text);
    }
    if (this.#splitRows.has(record)) this.#markRow(cells, record, "split-row");
    else if (this.#block.subtotals?.has(record)) this.#markRow(cells, record, "subtotal-row");
  }

  #isWritable(cell: Cell): boolean {
    return cell.some(isEditable) && !this.#hiddenFields.has(cell[0]);
  }

  /** A doubt about a whole row goes on its first cell that has no mark of its own. */
  #markRow(cells: CellsByKey, { line, cells: texts }: TextRecord, cause: TextKey): void {
    const transfer = this.#transfer;
    const cell = this.#block.columns
      .map((column) => column && cells.get(column.key))
      .find((found) => found && this.#isWritable(found) && !transfer.sheet.marks.get(found));
    if (cell) transfer.mark({ line, cell }, cause, texts.filter(Boolean).join(", "));
  }

  #writeCell(cell: Cell, entry: Entry, isNewRow: boolean): void {
    const { text, type } = entry;
    const transfer = this.#transfer;
    const values = readText(cell, text, this.#spelling, type);
    if ("cause" in values) {
      const example = kindOf(cell) === "date" ? "2025-12-31" : `1234${transfer.culture.decimal}5`;
      transfer.mark({ ...entry, cell }, values.cause, text, { example });
      return;
    }
    // A select cannot be emptied unless it has an empty option.
    if (!values.length && cell[0].type === "select-one") return;

    if (isNewRow) transfer.sheet.editor.writeInNewRow(cell, values);
    else transfer.sheet.editor.write(cell, values);
    const mayBeGarbled = this.#block.isDoubtful && kindOf(cell) === "text" && NON_ASCII.test(text);
    if (mayBeGarbled) transfer.mark({ ...entry, cell }, "doubtful", text);
  }

  #isAlreadyThere({ cell, text, type }: Entry): boolean {
    if (!cell) return false;
    // A calculated field gets its value after the paste, from the cells that were written.
    if (cell[0].hasAttribute(CALCULATED)) return true;
    const values = readText(cell, text, this.#spelling, type);
    return !("cause" in values) && sameValues(values, valuesOf(cell));
  }
}

function addRow(transfer: Transfer, { line, cells }: TextRecord): HTMLElement | null {
  const row = transfer.addRow();
  if (row) return row;
  transfer.notice({ line }, transfer.isFull ? "past-max" : "refused", cells.join(", "), { max: transfer.list.max });
  return null;
}

/** Once for each column: at its heading, or else at its first text. */
function reportUnknownColumns(transfer: Transfer, { records, columns, header }: Block): void {
  const reported = new Set<number>();
  for (const { line, cells } of header ? [header, ...records] : records) {
    cells.forEach((text, at) => {
      if (!text || columns[at] || reported.has(at)) return;
      reported.add(at);
      transfer.notice({ line, heading: header?.cells[at] || `${at + 1}` }, "unknown-column", text);
    });
  }
}
