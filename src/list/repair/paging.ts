import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { report } from "../model/report.js";
import { type Row, rowOf } from "../model/row.js";

const PAGING_ERROR =
  "has rows that other code takes off the page and brings back, as a table with paging or a filter does. Each page " +
  'is then numbered from 0, and the names collide. Use keyed mode (index="keyed"), and put all rows back before a submit.';

/** A sequential list numbers only the rows that are on the page, so it cannot work with a table that shows some. */
export function reportPaging(change: Change, list: List, gone: Row[], found: HTMLElement[]): void {
  if (list.indexMode !== "sequential") return;
  const hasDataTables = gone.length > 0 && !!list.element.querySelector("table.dataTable");
  const present = new Set(gone.length ? list.allRows.map(({ element }) => element) : []);
  const isPageTurned =
    gone.some(({ element }) => list.initialRows.has(element)) &&
    found.some((element) => rowOf(element)?.list === list && !present.has(element));
  if (hasDataTables || isPageTurned) report("error", change.tree, list.element, PAGING_ERROR);
}
