import { isoDateCell, numericCell, type WorkbookCell } from "./cell-values.js";
import { WorkbookError } from "./failure.js";
import { type NumberFormat, readNumberFormats } from "./number-formats.js";
import { readSharedStrings, StringCollector, unescapeString } from "./strings.js";
import type { SheetParts } from "./workbook-parts.js";
import { type Attributes, isTrue, walkXml, type XmlVisitor } from "./xml.js";

export interface WorkbookRow {
  /** The row's number in the sheet, from 1. */
  readonly line: number;
  /** By column. An empty cell is undefined. */
  readonly cells: readonly (WorkbookCell | undefined)[];
}

/** A cell as the XML has it. */
interface StoredCell {
  readonly type: string;
  readonly style: number;
  value?: string;
  formula?: string;
}

// Empty cells before a row's last one count, so that a few cells far to the right cannot exhaust the memory.
const MAX_CELLS = 5_000_000;
const COLUMN_LETTERS = /^[A-Z]+/i;

/** The rows that have a value. */
export function readSheet(parts: SheetParts): WorkbookRow[] {
  const reader = new SheetReader(parts);
  walkXml(parts.sheet, reader);
  return reader.rows;
}

class SheetReader implements XmlVisitor {
  readonly rows: WorkbookRow[] = [];
  readonly #sharedStrings: readonly string[];
  readonly #formats: readonly NumberFormat[];
  readonly #is1904: boolean;
  readonly #inlineString = new StringCollector();
  #line = 0;
  #column = -1;
  #cells: WorkbookCell[] = [];
  #cellCount = 0;
  #cell: StoredCell | undefined;
  #tag = "";

  constructor({ sharedStrings, styles, is1904 }: SheetParts) {
    this.#sharedStrings = readSharedStrings(sharedStrings);
    this.#formats = readNumberFormats(styles);
    this.#is1904 = is1904;
  }

  // Rows and cells need not state their positions: each then follows the one before.
  open(tag: string, attribute: Attributes): void {
    this.#tag = tag;
    if (tag === "row") {
      this.#line = Number(attribute("r")) || this.#line + 1;
      this.#column = -1;
      this.#cells = [];
    } else if (tag === "c") {
      this.#column = columnOf(attribute("r")) ?? this.#column + 1;
      this.#cell = { type: attribute("t") ?? "n", style: Number(attribute("s") ?? 0) };
    } else if (this.#cell) {
      if (tag === "v") this.#cell.value = "";
      if (tag === "f") this.#cell.formula = "";
      this.#inlineString.open(tag);
    }
  }

  text(text: string): void {
    if (!this.#cell) return;
    if (this.#tag === "v") this.#cell.value += text;
    if (this.#tag === "f") this.#cell.formula += text;
    this.#inlineString.text(text);
  }

  close(tag: string): void {
    this.#tag = "";
    this.#inlineString.close(tag);
    if (tag === "c" && this.#cell) {
      const cell = this.#valueOf(this.#cell);
      if (cell.text) this.#cells[this.#column] = cell;
      this.#cell = undefined;
    } else if (tag === "row" && this.#cells.length) {
      this.#cellCount += this.#cells.length;
      if (this.#cellCount > MAX_CELLS) throw new WorkbookError({ cause: "too-large" });
      this.rows.push({ line: this.#line, cells: Array.from(this.#cells) });
    }
  }

  #valueOf({ type, style, value, formula }: StoredCell): WorkbookCell {
    const inlineString = this.#inlineString.take();
    // Libraries write formulas without calculating them. Only a text formula can have an empty result.
    const hasNoResult = formula !== undefined && !inlineString && (type === "str" ? value === undefined : !value);
    if (hasNoResult) return { type: "error", text: `=${formula}` };
    if (!value) return { type: "text", text: inlineString.trim() };

    switch (type) {
      case "s":
        return { type: "text", text: this.#sharedString(value).trim() };
      case "n":
        return numericCell(value, this.#formats[style], this.#is1904);
      case "d":
        return isoDateCell(value);
      case "b":
        return { type: "boolean", text: `${isTrue(value)}` };
      case "e":
        return { type: "error", text: value };
      default:
        return { type: "text", text: unescapeString(value).trim() };
    }
  }

  #sharedString(position: string): string {
    const text = this.#sharedStrings[Number(position)];
    if (text === undefined) throw new WorkbookError({ cause: "damaged" });
    return text;
  }
}

/** @example columnOf("AB12") // 27 */
function columnOf(address: string | undefined): number | undefined {
  const letters = address && COLUMN_LETTERS.exec(address)?.[0].toUpperCase();
  if (!letters) return undefined;
  const ordinal = (letter: string) => letter.charCodeAt(0) - "A".charCodeAt(0) + 1;
  return [...letters].reduce((column, letter) => column * 26 + ordinal(letter), 0) - 1;
}
