import type { BoundListElement } from "../../list/index.js";
import type { Cell } from "../cells/cell.js";
import type { Culture } from "../formats/culture.js";
import type { Finding, Problem } from "../problems/problem.js";
import { checkValueLimit, countValues } from "../problems/value-limit.js";
import { tryToAdd } from "../row-edits.js";
import type { Sheet } from "../sheet.js";
import type { TextKey, TextValues } from "../texts.js";

export interface ImportResult {
  /** How many rows were added. */
  readonly added: number;
  readonly problems: readonly Problem[];
}

/** Where a text stood in the input, and the cell that it was meant for. */
export interface Origin {
  readonly line: number;
  readonly heading?: string;
  readonly cell?: Cell | undefined;
}

export const MAX_BYTES = 5_000_000;
export const MAX_LINES = 20_000;
const LONGEST_QUOTE = 200;

/** One paste or import: a single batch and undo step, with its problems. */
export class Transfer {
  readonly culture: Culture;
  /** The line that each added row came from. */
  readonly addedLines: number[] = [];
  rowsFilled = 0;
  readonly #problems: Problem[] = [];
  readonly #notices: Finding[] = [];
  #isFull = false;
  #cannotMakeRows = false;

  /** @param list The grid's list, or one that is nested in a row. */
  constructor(
    readonly sheet: Sheet,
    readonly list: BoundListElement = sheet.list,
  ) {
    // Throws for a bad culture, before anything has changed.
    this.culture = sheet.culture;
  }

  get isFull(): boolean {
    this.#isFull ||= this.list.rows.length >= this.list.max;
    return this.#isFull;
  }

  /** Null if the list is full, refuses, or cannot make a row. */
  addRow(): HTMLElement | null {
    const row = this.#cannotMakeRows ? null : tryToAdd(() => this.list.addRow());
    if (row === undefined) this.#cannotMakeRows = true;
    return row ?? null;
  }

  /** Reports a problem that does not hold the submit. */
  notice(origin: Origin, key: TextKey, text: string, values?: TextValues): void {
    this.#notices.push({ problem: this.#addProblem(origin, key, text, values), field: origin.cell?.[0] });
  }

  /** Reports a problem, and marks its cell, which holds the submit. */
  mark(origin: Origin & { readonly cell: Cell }, key: TextKey, text: string, values?: TextValues): void {
    const problem = this.#addProblem(origin, key, text, values);
    this.sheet.editor.mark(origin.cell, { problem, field: origin.cell[0] });
  }

  /** Does the work, and reports the outcome. */
  run(outcome: "imported" | "pasted", work: () => void): ImportResult {
    const { sheet } = this;
    const countBefore = countValues(sheet);
    sheet.editCells(() => {
      this.list.batch(work);
      if (!this.rowsFilled) sheet.history.dropStep();
    });

    const overLimit = checkValueLimit(sheet, this.addedLines, countBefore);
    const summary = sheet.text(outcome, { count: this.rowsFilled });
    sheet.problems.report({ outcome: summary, notices: this.#notices, overLimit });
    const problems = this.#problems.sort((a, b) => a.row - b.row);
    return { added: this.addedLines.length, problems: overLimit ? [...problems, overLimit] : problems };
  }

  /** Reports why the input as a whole was not taken. */
  refuse(cause: TextKey, values?: TextValues): ImportResult {
    const { sheet } = this;
    const message = sheet.text(cause, { size: MAX_BYTES / 1e6, lines: MAX_LINES, ...values });
    // The box shows no line number for a problem of the whole input.
    const notices = [{ problem: { row: 0, column: "", message } }];
    sheet.problems.report({ outcome: "", notices, overLimit: checkValueLimit(sheet) });
    return { added: 0, problems: [{ row: 1, column: "", message }] };
  }

  #addProblem({ line, heading = "" }: Origin, key: TextKey, text: string, values?: TextValues): Problem {
    const quoted = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    const problem = { row: line, column: heading, message: this.sheet.text(key, { ...values, text: quoted }) };
    this.#problems.push(problem);
    return problem;
  }
}

export function isTooLarge(text: string): boolean {
  return text.length > MAX_BYTES || text.trimEnd().split("\n", MAX_LINES + 1).length > MAX_LINES;
}
