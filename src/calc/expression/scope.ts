import type { Segment } from "../../keys/index.js";
import type { Value } from "./values.js";

/** A field or a list, as an expression names it: `Qty`, `Order.Lines`, `Lines[0].Qty`. */
export type Name = readonly Segment[];

/** A compiled expression, or a part of one. */
export type Expression = (scope: Scope) => Value;

/** All that an expression can reach. Unknown names throw a `MarkupError`. */
export interface Scope {
  /** The value of a field. The empty name is the row itself, in a list of plain values. */
  read(name: Name): Value;
  isList(name: Name): boolean;
  /** The value of `term` in each live row of a list. Without a name, it is the list around the element. */
  mapRows(list: Name | undefined, term: Expression): Value[];
}
