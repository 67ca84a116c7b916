import { groupBy } from "../../collections/index.js";
import { rowKey } from "../../keys/index.js";
import { appendHidden, pathIn } from "../dom/fields.js";
import { findOwn } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { type List, listOf } from "../model/list.js";
import { rowOf } from "../model/row.js";
import { renderedPrefix } from "../naming/rendered-prefix.js";
import { FILLER, ROW } from "../schema.js";

/**
 * Razor often writes a row's hidden id beside the row. Where other code inserts or removes the two together, the id is
 * moved into its row: its key may be one that another row has, and it has to come back with the row on a reset.
 *
 * @param fields The hidden fields that came or went, each with its list.
 */
export function gatherLooseFields({ tree }: Change, fields: Map<Element, HTMLElement>): void {
  for (const [element, entries] of groupBy(fields, ([, list]) => list)) {
    if (!tree.loaded.has(element)) continue;
    const list = listOf(element);
    const [arrivals, departures] = [arrivalsByKey(list), departuresByKey(list)];
    for (const [field] of entries) {
      const rows = element.contains(field) ? arrivals : field.parentNode ? undefined : departures;
      const row = rows?.get(rowKey(pathIn(field), list.path));
      if (row && !field.hasAttribute(FILLER)) appendHidden(row, field);
    }
  }
}

function arrivalsByKey({ element, path }: List): Map<string | null, Element> {
  const arrivals = findOwn(element, ROW).filter((row) => !rowOf(row));
  return new Map(arrivals.map((row) => [rowKey(renderedPrefix(row, path) ?? "", path) ?? "", row]));
}

function departuresByKey({ element, allRows }: List): Map<string | null, Element> {
  return new Map(allRows.filter((row) => !element.contains(row.element)).map((row) => [row.key, row.element]));
}
