import type { Field } from "../../dom/fields.js";
import { formatPath, parsePath } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import type { TextRecord } from "../formats/records.js";
import { cellsOf, holdsText, isEditable, isHiddenByCss } from "./cell.js";
import { headingOf, labelsOf } from "./labels.js";

export interface Column {
  readonly key: string;
  /** What people call it. */
  readonly heading: string;
  /** Its field name, heading and labels. */
  readonly names: readonly string[];
  /** Its field in the row that the column was taken from. */
  readonly sample: Field;
}

const LABEL_MARKS = /[\s*:]+$/;

/** The columns that people see in a row, read-only ones included. */
export function columnsOf(list: BoundListElement, row: HTMLElement): Column[] {
  return [...cellsOf(list, row)]
    .filter(([, cell]) => holdsText(cell) && !isHiddenByCss(cell[0], row))
    .map(([key, [field]]) => {
      const captions = [headingOf(field, row), ...labelsOf(field)].filter(Boolean);
      // The rows of a list of scalars have no name of their own.
      const name = key || formatPath(parsePath(list.prefixOf(row)).slice(0, -1));
      return { key, heading: captions[0]?.replace(LABEL_MARKS, "") || name, names: [name, ...captions], sample: field };
    });
}

/**
 * Matches cells to the columns on screen. If there are exactly as many cells as editable columns, the read-only
 * columns are skipped.
 */
export function byPosition(columns: readonly Column[], records: readonly TextRecord[]): readonly Column[] {
  const width = records.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const editable = columns.filter(({ sample }) => isEditable(sample));
  return editable.length === width ? editable : columns;
}
