import { countPostedValues } from "../../dom/posted-values.js";
import { rootOf } from "../../dom/safe.js";
import type { Table } from "../table.js";
import type { Problem } from "./problem.js";

/** The default of `FormOptions.ValueCountLimit` in ASP.NET Core. */
export const DEFAULT_VALUE_LIMIT = 1024;

/** Undefined if the page states no limit, or one that is not a positive number. */
export function statedValueLimit(grid: Element): number | undefined {
  const limit = Number(grid.getAttribute("value-limit"));
  return limit > 0 ? limit : undefined;
}

/**
 * The problem of a form that the server would refuse for having too many values.
 *
 * @param addedLines The line that each newly added row came from. The problem names the first that does not fit.
 */
export function checkValueLimit(
  table: Table,
  addedLines: readonly number[] = [],
  countBefore = 0,
): Problem | undefined {
  const limit = table.grid.valueLimit;
  if (isSurelyWithin(table, limit)) return undefined;
  const count = countValues(table);
  if (count <= limit) return undefined;
  // The new rows are taken to post equally many values.
  const rowsOver = Math.ceil(((count - limit) * addedLines.length) / (count - countBefore));
  const row = addedLines.at(-rowsOver) ?? addedLines[0] ?? 0;
  return { row, column: "", message: table.text("value-limit", { count, limit }) };
}

/** Much quicker than counting: a field posts at most one value, unless it takes several options or files. */
function isSurelyWithin({ grid }: Table, limit: number): boolean {
  const page = rootOf(grid);
  return page.querySelectorAll("[name]").length <= limit && !page.querySelector("[multiple]");
}

export function countValues({ form }: Table): number {
  return form ? countPostedValues(form) : 0;
}
