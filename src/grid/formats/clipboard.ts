import { unguardFormulas } from "./delimited-text.js";
import { hasTable, isOwnTable, parseHtmlTable } from "./html-table.js";
import { parseRecords, recordOf, type TextRecord, withoutCodeFence } from "./records.js";

const QUOTES_AND_SPACES = /["\s]/g;
const SPACES = /[^\S\n]/g;
const LAST_LINE_END = /\n$/;

/**
 * The rows on the clipboard. Its text is not enough: spreadsheets leave some quotes and line ends bare there, so that
 * they look like the ends of cells. Its HTML has the true cells.
 */
export function readClipboard(text: string, html: string): TextRecord[] {
  if (isOwnTable(html)) return parseRecords(text, "\t").map(unguardFormulas);
  const fromText = readText(text);
  const records = readTable(text, html)?.map((cells, at) => mergeRow(cells, fromText[at], at + 1)) ?? fromText;
  return records.slice(0, Math.max(1, records.findLastIndex(({ blank }) => !blank) + 1));
}

/** Undefined unless the table has the same characters as the text: Excel's HTML shows "####" for a narrow column. */
function readTable(text: string, html: string): string[][] | undefined {
  if (!hasTable(html)) return undefined;
  const rows = parseHtmlTable(html);
  const isSame = rows.flat().join("").replace(QUOTES_AND_SPACES, "") === text.replace(QUOTES_AND_SPACES, "");
  return isSame && rows.length ? rows : undefined;
}

/** HTML is not exact about spaces: Excel writes a run of them as no-break spaces. A cell that differs only so comes from the text. */
function mergeRow(fromHtml: readonly string[], fromText: TextRecord | undefined, line: number): TextRecord {
  const cells = fromHtml.map((cell, at) => {
    const plain = fromText?.cells[at] ?? cell;
    return plain.replace(SPACES, "") === cell.replace(SPACES, "") ? plain : cell;
  });
  return recordOf(cells, line);
}

function readText(text: string): TextRecord[] {
  const unfenced = withoutCodeFence(text);
  if (unfenced !== text) return readText(unfenced).filter(({ blank }) => !blank);

  const records = parseRecords(text, "\t");
  const spansRows = (cell: string) => cell.includes("\n") && cell.includes("\t");
  if (!records.some(({ cells }) => cells.some(spansRows))) return records.map(unguardFormulas);

  // Two bare quotes seem to enclose everything between them. If every line has as many tabs, they do not.
  const lines = text.replace(LAST_LINE_END, "").split("\n");
  const rows = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
  const isRectangle = rows.every((cells) => cells.length === rows[0]?.length);
  return isRectangle ? rows.map((cells, at) => recordOf(cells, at + 1)) : records.map(unguardFormulas);
}
