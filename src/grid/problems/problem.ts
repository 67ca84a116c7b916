import type { Field } from "../../dom/fields.js";

/** Something that a paste or an import could not take as it was. */
export interface Problem {
  /** The line in the file or the pasted text, from 1. It is 0 if the problem came from neither. */
  readonly row: number;
  /** The column's heading. It is empty if the problem concerns more than one column. */
  readonly column: string;
  /** The cause, quoting the text at fault. */
  readonly message: string;
}

/** A problem, and the field that it leads to if it has one. */
export interface Finding {
  readonly problem: Problem;
  readonly field?: Field | undefined;
}
