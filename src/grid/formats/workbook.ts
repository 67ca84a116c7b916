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

type WorkbookReader = (bytes: Uint8Array, sheet: string | undefined) => WorkbookRow[] | WorkbookFailure;

const startsWith = (bytes: Uint8Array, signature: number[]) => signature.every((byte, at) => bytes[at] === byte);

export function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP_SIGNATURE) || startsWith(bytes, COMPOUND_FILE_SIGNATURE);
}

/** The rows of a sheet that are not blank. */
export function readWorkbook(bytes: Uint8Array, culture: Culture, sheet?: string): TextRecord[] | WorkbookFailure {
  if (startsWith(bytes, COMPOUND_FILE_SIGNATURE)) {
    const isEncrypted = new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage");
    return { cause: isEncrypted ? "encrypted" : "not-xlsx" };
  }
  const reader: WorkbookReader | undefined = Reflect.get(globalThis, READER_KEY);
  const rows = reader?.(bytes, sheet) ?? { cause: "no-xlsx" };
  if ("cause" in rows) return rows;
  return rows.map(({ line, cells }) => ({
    line,
    blank: false,
    cells: Array.from(cells, (cell) => {
      return cell?.type === "number" ? cell.text.replace(".", culture.decimal) : (cell?.text ?? "");
    }),
    types: cells.map((cell) => cell?.type),
  }));
}
