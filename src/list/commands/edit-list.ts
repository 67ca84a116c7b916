import type { Change } from "../model/change.js";
import { type List, listOf } from "../model/list.js";
import { describe } from "../model/report.js";
import { type Row, rowOf } from "../model/row.js";
import { treeOf } from "../model/tree.js";
import { edit, markStale } from "../transaction/transaction.js";

/** A row's element, or its position among the live rows. */
export type RowReference = Element | number;

/** Runs an edit on a list. The list is looked up once the page has been read, which may reload it. */
export function editAnyList<T>(element: HTMLElement, action: (change: Change, list: List) => T): T {
  const tree = treeOf(element);
  // What kept it from working may have been put right outside it, where it does not watch.
  if (listOf(element).problem) markStale(tree);
  return edit(tree, (change) => action(change, listOf(element)));
}

/** The same, for a list that has to work. */
export function editList<T>(element: HTMLElement, action: (change: Change, list: List) => T): T {
  return editAnyList(element, (change, list) => {
    if (!list.isStarted) throw new Error(describe(element, list.problem ?? "is inside a list that does not work."));
    return action(change, list);
  });
}

export function resolveRow(list: List, reference: RowReference): Row {
  const row = typeof reference === "number" ? list.liveRows[reference] : rowOf(reference);
  if (row?.list === list) return row;
  const given = reference instanceof Element ? `<${reference.localName}> such as the one given` : reference;
  throw new RangeError(describe(list.element, `has no row ${given}.`));
}

/** A position past either end means that end. */
export function clampPosition(list: List, position: number, last: number): number {
  if (Number.isInteger(position)) return Math.max(0, Math.min(position, last));
  throw new RangeError(describe(list.element, `has no position ${position}. Give a whole number.`));
}
