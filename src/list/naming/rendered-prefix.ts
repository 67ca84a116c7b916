import { NATIVE_FIELD, nameOf } from "../../dom/fields.js";
import { endsLike, rowKey, rowPath, rowPathsIn, templateRowPath } from "../../keys/index.js";
import { closestAncestor, findOwn, renamableElements } from "../dom/query.js";
import { rowOf } from "../model/row.js";
import { BOUNDARY, FILLER, INDEX } from "../schema.js";

const NAMED = `[name]:not([${INDEX}],[${FILLER}])`;

/** The names in a row, without those in the rows of its nested lists. */
export const ownNames = (row: Element): string[] => [row, ...findOwn(row, NAMED)].map(nameOf).filter(Boolean);

/**
 * The prefix that a row's names carry, if any. It may be another than the list's own: templates are shared,
 * partials know only part of their path, and rows are dragged in from other lists.
 *
 * @example renderedPrefix(row, "Orders[2].Lines") // "Orders[2].Lines[0]", "Orders[__i__].Lines[__j__]" or "Lines[0]"
 */
export function renderedPrefix(row: Element, listPath: string): string | undefined {
  return usualPrefix(row, listPath) ?? searchPrefix(row, listPath);
}

/** Nearly every row starts with a field of its own that has the list's path and one key. */
function usualPrefix(row: Element, listPath: string): string | undefined {
  const first = row.hasAttribute("name") ? null : row.querySelector(NAMED);
  const name = first ? nameOf(first) : "";
  const key = rowKey(name, listPath);
  if (!first || !key || closestAncestor(first, BOUNDARY) !== row) return undefined;
  const prefix = name.slice(0, rowPath(listPath, key).length);
  return rowPathsIn(name).at(-1) === prefix ? prefix : undefined;
}

function searchPrefix(row: Element, listPath: string): string | undefined {
  const rowPaths = [listPath, rowOf(row)?.list.lastPath ?? listPath].map((path) => rowPath(path, ""));
  // A row without fields of its own shows its prefix only in the lists that it holds.
  const names = findOwn(row, NATIVE_FIELD)[0] ? ownNames(row) : renamableElements(row).map(nameOf);
  for (const name of names) {
    const prefix = rowPathsIn(name).findLast((head) => rowPaths.some((path) => endsLike(path, head)));
    if (prefix) return prefix;
  }
  return undefined;
}

/** The same for the row of a template, which several lists may share, and which may be written for another one. */
export function templatePrefix(row: Element, listPath: string): string | undefined {
  return renderedPrefix(row, listPath) ?? templateRowPath(ownNames(row)[0] ?? "");
}
