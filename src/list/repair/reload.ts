import { findWithin } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { forgetList, type List, listOf } from "../model/list.js";
import { forgetRow, rowOf } from "../model/row.js";
import { CONTAINER, READY, ROW } from "../schema.js";
import type { ForeignChanges } from "./foreign-changes.js";

/**
 * Drops all that is known of what other code has rewritten, so that it is read as if it had just loaded.
 *
 * @returns The outermost lists and objects among that, and the rows that were morphed one by one.
 */
export function forgetRewritten(change: Change, { morphed, refilled }: ForeignChanges) {
  const { tree } = change;
  const morphedLists = new Set([...morphed].flatMap((element) => rowOf(element)?.list ?? []));
  const wholeLists = [...morphedLists].filter(hasNoUntouchedRow).map(({ element }) => element);
  const rewritten = new Set([...morphed, ...refilled, ...wholeLists]);

  const containers: HTMLElement[] = [];
  const rows: HTMLElement[] = [];
  // In page order, so that forgetting an element deals with all that is inside it.
  for (const element of rewritten.size ? findWithin(tree.root, `${CONTAINER},${ROW}`) : []) {
    if (!rewritten.has(element) || !(tree.loaded.has(element) || rowOf(element))) continue;
    (tree.loaded.has(element) ? containers : rows).push(element);
    // A list that has its own mark still has the `index` that was worked out from its old content.
    const hasOurMode = refilled.has(element) && element.hasAttribute(READY) && listOf(element).isModeInferred;
    if (hasOurMode) element.removeAttribute("index");
    forget(change, element);
  }
  return { containers, rows };
}

function hasNoUntouchedRow({ element, allRows }: List): boolean {
  return !allRows.some((row) => element.contains(row.element) && row.element.hasAttribute(READY));
}

function forget(change: Change, element: HTMLElement): void {
  const { tree } = change;
  change.prepareRename();
  change.reloaded.add(element);
  for (const container of findWithin(element, CONTAINER)) {
    tree.loaded.delete(container);
    forgetList(container);
  }
  findWithin(element, ROW).forEach(forgetRow);
  if (element === tree.root) tree.madeTemplates.clear();
}
