import { dsvFormat } from "d3-dsv";

/** What a workbook says that a cell holds. A number's text is then exact, with no group marks. */
export type CellType = "text" | "number" | "date" | "boolean" | "error";

/** One row of a file or of pasted text. */
export interface TextRecord {
  /** The line on which it starts, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** It has no text, and is not the `""` by which a writer marks an empty row as meant. */
  readonly blank: boolean;
  /** The cells that open a quote and do not close it. They are kept as they stand. */
  readonly misquoted?: readonly string[];
  /** The record's first line as it was written, quotes included. */
  readonly source?: string;
  readonly types?: readonly (CellType | undefined)[];
}

// A byte-order mark, the end-of-file mark of DOS, and the NUL with which some programs end a text.
const NOT_CONTENT = /^\ufeff|\cZ$|\0/g;
const LINE_END = /\r\n?/g;
const CODE_FENCE = /^(\s*)```[\w-]* *\n(.*\n)```\s*$/s;
const MARKED_EMPTY = /^""[^"]*$/;

/** Drops characters that are not content, and ends every line with `\n`. */
export function normalizeText(text: string): string {
  return text.replace(NOT_CONTENT, "").replace(LINE_END, "\n");
}

/** Takes text out of a Markdown code block. A blank line replaces the opening fence, so line numbers stay right. */
export function withoutCodeFence(text: string): string {
  return text.replace(CODE_FENCE, "$1\n$2");
}

export function recordOf(cells: readonly string[], line: number): TextRecord {
  return { line, cells, blank: !cells.some(Boolean) };
}

/**
 * Splits normalized text. Cells are trimmed unless they are quoted.
 *
 * @example parseRecords('a, "b, c"', ",")[0].cells // ["a", "b, c"]
 */
export function parseRecords(text: string, delimiter: string): TextRecord[] {
  const { repaired, quoted, unclosed } = repairQuotes(text, delimiter);
  const lines = repaired.split("\n");
  let nextLine = 1;
  return dsvFormat(delimiter).parseRows(repaired, (parsed) => {
    const line = nextLine;
    nextLine += parsed.join("").split("\n").length;
    const source = lines[line - 1] ?? "";
    const cells = parsed.map((cell) => (quoted.has(cell) ? cell : cell.trim()));
    const blank = !cells.some(Boolean) && !MARKED_EMPTY.test(source);
    return { line, cells, blank, source, misquoted: cells.filter((cell) => unclosed.has(cell)) };
  });
}

export function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/**
 * Spreadsheets copy `"Big" box` without quoting it, and people type a space before a quote. A parser would lose
 * text with the first, and split the second.
 */
function repairQuotes(text: string, delimiter: string) {
  const quoted = new Set<string>();
  const unclosed = new Set<string>();
  const ends = `\\${delimiter}\n`;
  const cellWithQuote = new RegExp(`(^|[${ends}]) *(?:"([^"]*(?:""[^"]*)*)" *(?![^${ends}])|("[^${ends}]*))`, "g");
  const repaired = text.replace(cellWithQuote, (_, before: string, inside: string | undefined, bare: string) => {
    const cell = inside?.replaceAll('""', '"') ?? bare.trim();
    (bare ? unclosed : quoted).add(cell);
    return before + quote(cell);
  });
  return { repaired, quoted, unclosed };
}
