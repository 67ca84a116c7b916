import { groupBy } from "../../collections/index.js";
import { closest, isConnected } from "../../dom/safe.js";
import { lastKey, rowPathsIn, sameName, shapeOf } from "../../keys/index.js";
import { pathIn } from "../dom/fields.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { enclosingRows, type Row } from "../model/row.js";
import { rename } from "../naming/rename.js";
import { rowRenaming } from "../naming/row-renaming.js";
import { makeRowIdsUnique } from "../naming/unique-ids.js";
import { IGNORE } from "../schema.js";

/**
 * Gives markup that was inserted into a row the prefix of that row. A widget or a server's partial may name it with
 * the key that the row had when the page loaded.
 */
export function claimStrays(change: Change, strays: Iterable<Element>): void {
  const present = [...strays].filter((stray) => isConnected(stray) && !closest(stray, `[${IGNORE}]`));
  // A label and its field may have come as two pieces.
  for (const [row, pieces] of groupBy(present, (stray) => enclosingRows(stray)[0])) {
    if (row) claim(change, row, pieces);
  }
}

function claim(change: Change, innermost: Row, pieces: Element[]): void {
  const rows = enclosingRows(innermost.element);
  const elements = [...new Set(pieces.flatMap((piece) => renamableElements(piece)))];
  for (const element of elements) {
    const [row, from] = findOwner(rows, pathIn(element)) ?? [];
    if (!row || !from || sameName(from, row.prefix)) continue;
    rename(change, elements, rowRenaming(change, { list: row.list, elements, from, to: row.prefix }));
    for (const piece of pieces) change.arrived.add(piece);
  }
  if (innermost.list.hasStableIds) makeRowIdsUnique(change, innermost, elements);
}

/** The innermost row whose prefix the name has, whatever the keys, and that prefix as the name has it. */
function findOwner(rows: Row[], name: string): [Row, string] | undefined {
  const prefixes = rowPathsIn(name).filter((prefix) => lastKey(prefix) !== "");
  for (const row of prefixes.length ? rows : []) {
    const prefix = prefixes.find((one) => shapeOf(one) === shapeOf(row.prefix));
    if (prefix) return [row, prefix];
  }
  return undefined;
}
