import { openArchive } from "./archive.js";
import { WorkbookError, type WorkbookFailure } from "./failure.js";
import { readSheet, type WorkbookRow } from "./sheet.js";
import { findSheetParts } from "./workbook-parts.js";

export type { WorkbookCell } from "./cell-values.js";
export type { WorkbookFailure, WorkbookRow };

export interface WorkbookSheet {
  readonly name: string;
  readonly rows: readonly WorkbookRow[];
  /** The names of the workbook's other visible sheets. */
  readonly otherSheets: readonly string[];
}

/** Reads the sheet with this name from an .xlsx file, or else its first visible sheet. */
export function readWorkbook(bytes: Uint8Array, sheetName?: string): WorkbookSheet | WorkbookFailure {
  try {
    const parts = findSheetParts(openArchive(bytes), sheetName);
    return { name: parts.name, rows: readSheet(parts), otherSheets: parts.otherSheets };
  } catch (error) {
    // Any other error comes from the zip or XML reader.
    return error instanceof WorkbookError ? error.failure : { cause: "damaged" };
  }
}

// The grid looks for the reader under this key when it is given a workbook.
Reflect.set(globalThis, Symbol.for("bound-list.readWorkbook"), readWorkbook);
