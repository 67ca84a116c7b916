import { openArchive } from "./archive.js";
import { WorkbookError, type WorkbookFailure } from "./failure.js";
import { readSheet, type WorkbookRow } from "./sheet.js";
import { findSheetParts } from "./workbook-parts.js";

export type { WorkbookCell } from "./cell-values.js";
export type { WorkbookFailure, WorkbookRow };

/** Reads the sheet with this name from an .xlsx file, or else its first visible sheet. */
export function readWorkbook(bytes: Uint8Array, sheetName?: string): WorkbookRow[] | WorkbookFailure {
  try {
    return readSheet(findSheetParts(openArchive(bytes), sheetName));
  } catch (error) {
    // Any other error comes from the zip or XML reader.
    return error instanceof WorkbookError ? error.failure : { cause: "damaged" };
  }
}

// The grid looks for the reader under this key when it is given a workbook.
Reflect.set(globalThis, Symbol.for("bound-list.readWorkbook"), readWorkbook);
