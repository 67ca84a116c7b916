import { byPosition, type Column, columnsOf } from "../cells/columns.js";
import { type DecodedText, decode, isBinary } from "../formats/decode.js";
import { unguardFormulas } from "../formats/delimited-text.js";
import { type FileLayout, readLayout, SAMPLE_LINES } from "../formats/file-layout.js";
import { findHeader, widthOf } from "../formats/header.js";
import { normalizeText, withoutCodeFence } from "../formats/records.js";
import { isWorkbook, readWorkbook } from "../formats/workbook.js";
import { removeEvenBelowMin } from "../row-edits.js";
import type { Sheet } from "../sheet.js";
import { withoutTotalRow } from "./block.js";
import { fill } from "./fill.js";
import { type ImportResult, isTooLarge, MAX_BYTES, MAX_LINES, Transfer } from "./transfer.js";

export interface ImportOptions {
  /** The encoding of a text file, such as "windows-1250". By default it is detected. */
  readonly encoding?: string;
  /** The name of a workbook's sheet. The default is the first visible one. */
  readonly sheet?: string;
}

export async function importRows(sheet: Sheet, source: string | Blob, options: ImportOptions): Promise<ImportResult> {
  const transfer = new Transfer(sheet);
  const decoder = options.encoding ? decoderFor(options.encoding) : undefined;
  if (typeof source === "string") return importText(transfer, { text: source, isDoubtful: false });
  if (source.size > MAX_BYTES) return transfer.refuse("too-large");

  // A dropped folder, or a file that has gone since it was chosen, cannot be read.
  const buffer = await source.arrayBuffer().catch(() => undefined);
  if (!buffer) return transfer.refuse("not-text");
  const bytes = new Uint8Array(buffer);
  if (isWorkbook(bytes)) return importWorkbook(transfer, bytes, options.sheet);
  if (decoder) return importText(transfer, { text: decoder.decode(bytes), isDoubtful: false });
  return importText(transfer, decode(bytes, transfer.culture.locale));
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new RangeError(`<bound-grid>: "${encoding}" is not a known encoding. Use a name such as "windows-1250".`);
  }
}

function importText(transfer: Transfer, decoded: DecodedText): ImportResult {
  if (isBinary(decoded.text)) return transfer.refuse("not-text");
  const text = withoutCodeFence(normalizeText(decoded.text));
  if (isTooLarge(text)) return transfer.refuse("too-large");

  const read = (columns: readonly Column[]) => {
    const layout = readLayout(text, columns);
    return { ...layout, records: layout.records.map(unguardFormulas) };
  };
  return transfer.run("imported", () => text.trim() && append(transfer, read, decoded.isDoubtful));
}

function importWorkbook(transfer: Transfer, bytes: Uint8Array, sheetName: string | undefined): ImportResult {
  const sheet = readWorkbook(bytes, transfer.culture, sheetName);
  if ("cause" in sheet) return transfer.refuse(sheet.cause, sheet.values);
  const { name, rows, otherSheets } = sheet;
  if (rows.length > MAX_LINES) return transfer.refuse("too-large");

  return transfer.run("imported", () => {
    const hasHeader = rows.length > 0 && append(transfer, () => ({ records: rows }), false);
    // The first sheet may be a cover, with the rows on another.
    if (!hasHeader && !sheetName && otherSheets.length) transfer.notice({ line: 1 }, "first-sheet", name);
  });
}

/** Returns whether the rows had a header. */
function append(transfer: Transfer, read: (columns: readonly Column[]) => FileLayout, isDoubtful: boolean): boolean {
  const { list } = transfer;
  // Only a new row shows what new rows take: a saved one may have fewer fields, and the list may be empty.
  const first = transfer.addRow();
  const sample = first ?? list.rows.at(-1);
  const columns = sample ? columnsOf(list, sample) : [];
  const { delimiter, records: all } = read(columns);
  const header = findHeader(all.slice(0, SAMPLE_LINES), columns);
  const headerLine = header?.record.line ?? 0;

  for (const record of all.filter(({ line }) => line < headerLine)) {
    // A title is narrower than the header. Anything else up there may be data.
    const mayBeData = header && widthOf(record) >= widthOf(header.record);
    if (mayBeData) transfer.notice({ line: record.line }, "above-header", record.cells.join(delimiter ?? ", "));
  }

  const records = all.filter(({ line }) => line > headerLine);
  const block = withoutTotalRow(transfer, {
    records,
    columns: header?.columns ?? byPosition(columns, records),
    header: header?.record,
    delimiter,
    isDoubtful,
    reportsQuotes: true,
  });
  fill(transfer, block, first ? [first] : [], 0);
  if (first && !records.length) removeEvenBelowMin(list, first);
  return !!header;
}
