// The HTML that spreadsheets put on the clipboard. A page with Trusted Types allows no DOMParser, so it is read as text.
import { looksLikeFormula } from "./delimited-text.js";

/** A cell to be copied. */
export interface CopiedCell {
  readonly text: string;
  /** A spreadsheet must not turn "text" into a number, a date or a formula. It may guess at "other". */
  readonly type: "text" | "date" | "other";
  /** Its value with a decimal point, for a spreadsheet in another culture. */
  readonly number?: string | undefined;
}

const OWN_TABLE_MARK = "data-bound-copied";
const DAY_ZERO = Date.UTC(1899, 11, 30);
const MS_PER_DAY = 86_400_000;

// LibreOffice writes a cell's note as <comment>.
const NOT_SHOWN = /<!--.*?(?:-->|$)|<(style|script|head|comment)\b.*?(?:<\/\1>|$)/gis;
const TABLE_START = /<table\b/i;
const TABLE_END = /<\/table>/i;
const ROW_START = /<tr\b/i;
const CELL_START = /(?=<t[dh]\b)/i;
const TAGS = /<(?:"[^"]*"|'[^']*'|[^"'<>])*>/g;
const LINE_BREAK = /<br\b[^<>]*>|<\/p>/i;
const WRAPPED_SOURCE_LINE = /[\r\n]\s*/g;
const COLUMN_SPAN = /^<[^>]*\bcolspan=["']?(\d{1,3})/i;
const ROW_SPAN = /^<[^>]*\browspan=["']?(\d{1,5})/i;
const ENTITY = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w+));/gi;
const NAMED_ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " " }));
const NEEDS_ESCAPE = /[&<>"]/g;

export const hasTable = (html: string) => TABLE_START.test(html);
export const isOwnTable = (html: string) => html.includes(OWN_TABLE_MARK);

/** The texts of the first table, by row. A merged cell has its text in its first slot, and blanks in the others. */
export function parseHtmlTable(html: string): string[][] {
  const table = html.replace(NOT_SHOWN, "").split(TABLE_START)[1]?.split(TABLE_END)[0] ?? "";
  const sources = table.split(ROW_START).slice(1);
  const rows = sources.map((): string[] => []);
  sources.forEach((source, top) => {
    let left = 0;
    for (const cell of source.split(CELL_START).slice(1)) {
      while (rows[top]?.[left] !== undefined) left++;
      const [width = 1, height = 1] = [COLUMN_SPAN, ROW_SPAN].map((span) => Number(span.exec(cell)?.[1]) || 1);
      for (const row of rows.slice(top, top + height)) {
        for (let at = left; at < left + width; at++) row[at] = row === rows[top] && at === left ? textOf(cell) : "";
      }
    }
  });
  return rows.map((row) => Array.from(row, (text) => text ?? ""));
}

function textOf(html: string): string {
  const lines = html.replace(WRAPPED_SOURCE_LINE, " ").split(LINE_BREAK);
  const texts = lines.map((line) => line.replace(TAGS, "").replace(ENTITY, decodeEntity).trim());
  return texts.join("\n").trim();
}

function decodeEntity(entity: string, decimal?: string, hex?: string, name?: string): string {
  if (name) return NAMED_ENTITIES.get(name) ?? entity;
  return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
}

export function formatHtmlTable(rows: readonly (readonly CopiedCell[])[]): string {
  const body = rows.map((cells) => `<tr>${cells.map(formatCell).join("")}</tr>`).join("");
  return `<meta charset="utf-8"><table ${OWN_TABLE_MARK}>${body}</table>`;
}

function formatCell(cell: CopiedCell): string {
  // Without this style, Excel starts a new row at a line break.
  const content = escapeHtml(cell.text).replaceAll("\n", '<br style="mso-data-placement:same-cell">');
  return `<td${typeAttributes(cell)}>${content}</td>`;
}

/** Excel reads `mso-number-format` and `x:num`, LibreOffice `sdnum` and `sdval`, and Google Sheets `data-sheets-value`. */
function typeAttributes({ text, type, number }: CopiedCell): string {
  if (number) return ` x:num="${number}" sdval="${number}" sdnum="1033;"`;
  if (type === "date" && text) return dateAttributes(text);
  const isFormula = looksLikeFormula(text);
  if (type !== "text" && !isFormula) return "";
  const forSheets = isFormula ? ` data-sheets-value="${escapeHtml(JSON.stringify({ 1: 2, 2: text }))}"` : "";
  return ` style="mso-number-format:'\\@';white-space:pre-wrap" sdnum="1033;0;@"${forSheets}`;
}

/** Excel reads the text of an ISO date. LibreOffice needs its number of days. */
function dateAttributes(text: string): string {
  const [date, time] = text.split(" ");
  const days = (Date.parse(`${date}T${time ?? "00:00"}Z`) - DAY_ZERO) / MS_PER_DAY;
  return ` sdval="${days}" sdnum="1033;0;YYYY-MM-DD${time ? " HH:MM:SS" : ""}"`;
}

function escapeHtml(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => `&#${character.charCodeAt(0)};`);
}
