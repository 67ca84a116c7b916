import { closest } from "../../dom/safe.js";
import type { BoundListElement } from "../../list/index.js";
import { type Cell, isShown } from "../cells/cell.js";
import { kindOf } from "../cells/cell-text.js";
import { byPosition, type Column, columnsOf } from "../cells/columns.js";
import { readClipboard } from "../formats/clipboard.js";
import { findHeader, widthOf } from "../formats/header.js";
import { hasTable, isOwnTable } from "../formats/html-table.js";
import { normalizeText, recordOf, type TextRecord } from "../formats/records.js";
import type { Range } from "../selection/selection.js";
import type { Sheet } from "../sheet.js";
import { type Block, withoutTotalRow } from "./block.js";
import { fill } from "./fill.js";
import { isTooLarge, Transfer } from "./transfer.js";

const TAB_AFTER_TEXT = /[^\t\n]\t/;
const ONLY_DIGITS = /^\d+$/;

/** The cell at which a paste starts. */
interface Start {
  readonly list: BoundListElement;
  readonly row: HTMLElement;
  readonly key: string | undefined;
  readonly cell?: Cell | undefined;
}

/** Fills the grid with cells from the clipboard, from the focused cell or the range. Plain text is left to the browser. */
export function handlePaste(sheet: Sheet, event: ClipboardEvent): void {
  const text = normalizeText(event.clipboardData?.getData("text/plain") ?? "");
  const html = event.clipboardData?.getData("text/html") ?? "";
  const range = sheet.selection.active;
  // With focus on a select or a checkbox, the event goes to the body or to where the caret last was.
  const start = startOfRange(sheet, range) ?? startAt(sheet, sheet.focused) ?? startAt(sheet, event.composedPath()[0]);
  if (event.defaultPrevented || !start || !text || (start.cell && !isForGrid(start.cell, text, html))) return;

  const columns = columnsOf(start.list, start.row);
  const left = columns.findIndex(({ key }) => key === start.key);
  if (left < 0) return;
  event.preventDefault();

  const transfer = new Transfer(sheet, start.list);
  if (isTooLarge(text)) {
    transfer.refuse("too-large");
    return;
  }
  const records = readClipboard(text, html);
  const isOneValue = records.length === 1 && records[0]?.cells.length === 1;
  transfer.run("pasted", () => {
    if (range && isOneValue) {
      fill(transfer, repeated(records[0]?.cells[0] ?? "", range, columns.slice(left)), range.rows);
      return;
    }
    // What a grid copied has no header and no total, and includes the read-only columns.
    const block = isOwnTable(html)
      ? { records, columns: columns.slice(left) }
      : withoutTotalRow(transfer, matchColumns(records, columns, left));
    const { rows } = start.list;
    const below = rows.slice(rows.indexOf(start.row) + 1).filter(isShown);
    fill(transfer, block, [start.row, ...below].slice(0, block.records.length));
  });
}

function startOfRange({ list }: Sheet, range: Range | undefined): Start | undefined {
  const row = range?.rows[0];
  return row && { list, row, key: range.keys[0] };
}

/** A field of a nested list starts a paste into that list. */
function startAt(sheet: Sheet, target: EventTarget | null | undefined): Start | undefined {
  if (!(target instanceof Element) || closest(target, "bound-grid") !== sheet.grid) return undefined;
  const list = target.closest<BoundListElement>("bound-list");
  const place = list ? sheet.locate(target, list) : undefined;
  return list && place?.cell ? { list, ...place } : undefined;
}

function isForGrid(cell: Cell, text: string, html: string): boolean {
  if (isOwnTable(html)) return true;
  const hasLines = text.trim().includes("\n");
  if (cell[0] instanceof HTMLTextAreaElement) {
    // Lines are prose here, indented ones too, unless they are a spreadsheet's cells.
    return hasTable(html) ? hasLines || text.includes("\t") : TAB_AFTER_TEXT.test(text);
  }
  if (hasLines || text.includes("\t")) return true;
  // One cell needs converting unless it is text, or digits that may be meant to join those in the field.
  const kind = kindOf(cell);
  return kind !== "text" && !(kind === "number" && ONLY_DIGITS.test(text));
}

function matchColumns(records: readonly TextRecord[], columns: readonly Column[], left: number): Block {
  const header = records[1] && findHeader(records.slice(0, 1), columns);
  // Pasted data has a header far less often than a file does, so more of its names must match.
  if (header && header.hits > Math.max(1, widthOf(header.record) / 2)) {
    return { records: records.slice(1), columns: header.columns, header: header.record };
  }
  return { records, columns: byPosition(columns.slice(left), records) };
}

/** One value for each cell of the range. */
function repeated(text: string, { rows, keys }: Range, columns: readonly Column[]): Block {
  const texts = keys.map(() => text);
  return { records: rows.map((_, at) => recordOf(texts, at + 1)), columns, skipsReadOnly: true };
}
