/** Why a workbook cannot be read. The grid has a message for each cause, whose placeholders `values` fills. */
export interface WorkbookFailure {
  readonly cause: "not-xlsx" | "damaged" | "no-sheet" | "unpacks-too-large" | "too-large";
  readonly values?: Readonly<Record<string, string | number>>;
}

export class WorkbookError extends Error {
  constructor(readonly failure: WorkbookFailure) {
    super(failure.cause);
  }
}
