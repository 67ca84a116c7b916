import type { BoundListElement, BoundRowEvent } from "../../list/index.js";
import { removeEvenBelowMin } from "../row-edits.js";
import type { Change } from "./history.js";

/** The change that a list reports, whether it is the grid's list or a nested one. */
export function rowChange({ target, row, from, to }: BoundRowEvent): Change {
  const list = target as BoundListElement;
  // A position is null while the row is out of the list.
  const place = (now: number | null, next: number | null) => () => {
    if (next === null) return removeEvenBelowMin(list, row);
    return now === null ? !!list.restoreRow(row, { at: next }) : list.moveRow(row, next);
  };
  return { undo: place(to, from), redo: place(from, to), subject: row };
}
