import type { Culture } from "./culture.js";
import type { CellType, TextRecord } from "./records.js";

/** `bound-xlsx.js` puts its reader on the global object under this key, so the two files load in any order. */
const READER_KEY = Symbol.for("bound-list.readWorkbook");

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];
// The container of .xls files, in which Office also keeps an encrypted .xlsx.
const COMPOUND_FILE_SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];

interface WorkbookRow {
  readonly line: number;
  readonly cells: readonly ({ readonly type: CellType; readonly text: string } | undefined)[];
}

/** Why a workbook cannot be read. Each cause is also the key of its message, whose placeholders `values` fills. */
export interface WorkbookFailure {
  readonly cause: "no-xlsx" | "encrypted" | "not-xlsx" | "damaged" | "no-sheet" | "unpacks-too-large" | "too-large";
  readonly values?: Readonly<Record<string, string | number>>;
}

export interface WorkbookSheet<Row = TextRecord> {
  readonly name: string;
  /** The rows that are not blank. */
  readonly rows: readonly Row[];
  readonly otherSheets: readonly string[];
}

type WorkbookReader = (bytes: Uint8Array, name: string | undefined) => WorkbookSheet<WorkbookRow> | WorkbookFailure;

const startsWith = (bytes: Uint8Array, signature: number[]) => signature.every((byte, at) => bytes[at] === byte);

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP_SIGNATURE) || startsWith(bytes, COMPOUND_FILE_SIGNATURE);
}

export function readWorkbook(bytes: Uint8Array, culture: Culture, name?: string): WorkbookSheet | WorkbookFailure {
  if (startsWith(bytes, COMPOUND_FILE_SIGNATURE)) {
    const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
    return { cause: isEncrypted ? "encrypted" : "not-xlsx" };
  }
  const reader: WorkbookReader | undefined = Reflect.get(globalThis, READER_KEY);
  const sheet = reader?.(bytes, name) ?? { cause: "no-xlsx" };
  return "cause" in sheet ? sheet : { ...sheet, rows: sheet.rows.map((row) => recordOf(row, culture)) };
}

/** Numbers get the culture's decimal mark, as a spreadsheet shows them. */
function recordOf({ line, cells }: WorkbookRow, { decimal }: Culture): TextRecord {
  const texts = cells.map((cell) => (cell?.type === "number" ? cell.text.replace(".", decimal) : (cell?.text ?? "")));
  return { line, blank: false, cells: texts, types: cells.map((cell) => cell?.type) };
}
