import type { BoundListElement } from "../../list/index.js";
import { type Cell, cellsOf } from "./cell.js";

export type CellsByKey = Pick<ReadonlyMap<string, Cell>, "get">;

/**
 * A faster `cellsOf` for rows made from the same template as `model`. Their cells are in the same places, so no name
 * has to be read. A row in which the page added or removed fields is read in full.
 */
export function templateRowReader(list: BoundListElement, model: HTMLElement): (row: HTMLElement) => CellsByKey {
  const named = [...model.querySelectorAll("[name]")];
  const places = new Map(
    [...cellsOf(list, model)].map(([key, cell]) => [key, cell.map((field) => named.indexOf(field))]),
  );
  return (row) => {
    const fields = row.querySelectorAll("[name]");
    if (fields.length !== named.length) return cellsOf(list, row);
    return { get: (key) => places.get(key)?.map((at) => fields[at]) as Cell | undefined };
  };
}
