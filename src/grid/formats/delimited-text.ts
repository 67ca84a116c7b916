import { quote, type TextRecord } from "./records.js";

// What a spreadsheet would run. Apostrophes before it count, so that a text's own apostrophe comes back too.
const FORMULA = /^['\s]*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d[\d.,]*$/;
// Whoever opens a file may split it at any of the usual delimiters. The clipboard is split only at tabs.
const NEEDS_QUOTES_IN_FILE = /[",;|\t\r\n]|^\s|\s$/;
const NEEDS_QUOTES_ON_CLIPBOARD = /^["\s]|[\t\r\n]|\s$/;

type Row = readonly string[];

/** One line of CSV. `alsoQuote` picks cells that get quotes although they need none. */
export function formatCsvLine(row: Row, delimiter: string, alsoQuote?: (text: string) => boolean): string {
  return formatLine(row, delimiter, (text) => NEEDS_QUOTES_IN_FILE.test(text) || !!alsoQuote?.(text));
}

export function formatClipboardLine(row: Row): string {
  return formatLine(row, "\t", (text) => NEEDS_QUOTES_ON_CLIPBOARD.test(text));
}

/** No cell of the line is a formula. An empty row starts with `""`, so that it differs from a blank line. */
function formatLine(row: Row, delimiter: string, needsQuotes: (text: string) => boolean): string {
  const cells = row.map(guardFormula).map((text) => (needsQuotes(text) ? quote(text) : text));
  return `${row.some(Boolean) ? "" : '""'}${cells.join(delimiter)}\r\n`;
}

export function looksLikeFormula(text: string): boolean {
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text);
}

/** @example guardFormula("=1+1") // "'=1+1" */
function guardFormula(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

/** The inverse of `guardFormula`, for each cell of a record. */
export function unguardFormulas(record: TextRecord): TextRecord {
  const isGuarded = (text: string) => text[0] === "'" && FORMULA.test(text);
  if (!record.cells.some(isGuarded)) return record;
  return { ...record, cells: record.cells.map((text) => (isGuarded(text) ? text.slice(1) : text)) };
}
