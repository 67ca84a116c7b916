import { isScalar } from "../model/type-traits.js";
import type { BindingContext } from "./binding-context.js";
import { isFalse, isTrue } from "./checkbox.js";
import { type BoundRow, pairsOf } from "./rows.js";
import type { Walk } from "./walk.js";

/**
 * Razor puts a checkbox's hidden `false` at the end of the form, where it stays when its row is removed. A row that
 * posts nothing else is probably such a leftover, unless all rows are just checkboxes.
 */
export function observeLeftoverRows(walk: Walk, rows: readonly BoundRow[]): void {
  // Most lists have no such row, and are spared the work below.
  if (rows.some((row) => startsWithFalse(walk, row))) observeSuspects(walk, rows);
}

const startsWithFalse = ({ bound }: Walk, { from, to }: BoundRow) => to > from && isFalse(bound[from]);

function observeSuspects(walk: Walk, rows: readonly BoundRow[]): void {
  const onlyFalse = rows.filter((row) => startsWithFalse(walk, row) && pairsOf(walk, row).every(isFalse));
  const [first] = onlyFalse;
  if (!first) return;
  const postsText = (row: BoundRow) => pairsOf(walk, row).some((pair) => !isFalse(pair) && !isTrue(pair));
  const isSuspect =
    onlyFalse.length < rows.length ? rows.some(postsText) : holdsMoreThanCheckboxes(walk, first.context);
  if (!isSuspect) return;
  const pairs = onlyFalse.flatMap((row) => pairsOf(walk, row));
  walk.observations.push({ kind: "leftover-row", context: first.context, pairs });
}

function holdsMoreThanCheckboxes({ shapes, settings }: Walk, { type }: BindingContext): boolean {
  if (settings.inferred || type.kind !== "class") return false;
  return shapes.of(type).members.some(({ barrier, target }) => !barrier && !isScalar(target.type, "bool"));
}
