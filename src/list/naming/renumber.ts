import { cached } from "../../collections/index.js";
import { rowPath } from "../../keys/index.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Rewrite } from "../model/rewrite.js";
import { Row } from "../model/row.js";
import { keptIdsIn } from "./kept-ids.js";
import { fillSlot, keySlotsOf } from "./key-slots.js";
import { ownedOutside, surroundings } from "./outside.js";
import { planReferences } from "./references.js";
import { applyRewrites, planRename } from "./rename.js";
import type { Renaming } from "./renaming.js";
import { rowRenaming } from "./row-renaming.js";
import { type Item, withRowlessItems } from "./rowless-items.js";

/**
 * Numbers a sequential list's items from 0. What they own outside their rows, and references to them, follow.
 *
 * @returns Whether any item got another number.
 */
export function renumber(change: Change, list: List): boolean {
  if (list.indexMode !== "sequential") return false;
  const items = itemsInOrder(change, list);
  list.freeIndex = items.length;
  list.numberedCount = items.length;
  if (list.rowlessKeys.length)
    list.rowlessKeys = items.flatMap((item, index) => (item instanceof Row ? [] : `${index}`));

  const moves = new Map<string, [Item, string]>();
  items.forEach((item, index) => {
    const key = `${index}`;
    if (item.key !== key) moves.set(item.key, [item, key]);
  });
  if (!moves.size) return false;
  applyRewrites(change, planMoves(change, list, moves), list.element);
  change.searches.delete(list);
  return true;
}

function itemsInOrder(change: Change, list: List): Item[] {
  const skipped = list.allRows.filter((row) => row.isSkipped);
  const rows = skipped.length ? list.allRows.filter((row) => !row.isSkipped) : list.allRows;
  return (list.rowlessKeys.length ? withRowlessItems(change, list, rows) : rows).concat(skipped);
}

/** @param moves The items that get another key, by their old one. */
function planMoves(change: Change, list: List, moves: Map<string, [item: Item, newKey: string]>): Rewrite[] {
  const { path } = list;
  const outside = surroundings(change, list);
  const canUseSlots = !list.hasStableIds && !keptIdsIn(change, list).size;

  const searched = new Map<string, [Element[], Renaming]>();
  const search = (oldKey: string, [item, newKey]: [Item, string]) =>
    cached(searched, oldKey, (): [Element[], Renaming] => {
      const inRow = item instanceof Row ? renamableElements(item.element) : [];
      const elements = [...inRow, ...ownedOutside(change, { list, key: oldKey })];
      return [
        elements,
        rowRenaming(change, { list, elements, from: rowPath(path, oldKey), to: rowPath(path, newKey) }),
      ];
    });

  const rewrites: Rewrite[] = [];
  for (const [oldKey, move] of moves) {
    const [item, newKey] = move;
    const row = item instanceof Row ? item : undefined;
    const known = row && canUseSlots && !outside.has(oldKey.toLowerCase()) ? keySlotsOf(row, path) : undefined;
    if (row) row.key = newKey;
    if (known) {
      for (const slot of known.slots) rewrites.push(fillSlot(slot, newKey));
    } else {
      row?.forgetContent();
      for (const rewrite of planRename(...search(oldKey, move))) rewrites.push(rewrite);
    }
  }
  const renamingOf = (oldKey: string) => {
    const move = moves.get(oldKey);
    return move && search(oldKey, move)[1];
  };
  return rewrites.concat(planReferences(change, list, renamingOf));
}
