// Row operations for which the list's own rules do not suit the grid.
import type { BoundListElement } from "../list/index.js";

/** Undefined if the list cannot make a row at all, such as a dictionary, which needs a key. The console says why. */
export function tryToAdd(add: () => HTMLElement | null): HTMLElement | null | undefined {
  try {
    return add();
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

/** Removes a row to return to an earlier state, which may have been below `min`: a new order has no lines yet. */
export function removeEvenBelowMin(list: BoundListElement, row: HTMLElement): boolean {
  if (list.removeRow(row)) return true;
  const min = list.getAttribute("min");
  if (!min || list.rows.length > list.min) return false;
  list.min = 0;
  try {
    return list.removeRow(row);
  } finally {
    list.setAttribute("min", min);
  }
}
