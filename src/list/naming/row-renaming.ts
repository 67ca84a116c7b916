import { rootOf } from "../../dom/safe.js";
import { moveId, rowPath } from "../../keys/index.js";
import { idOf } from "../dom/attributes.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { uniqueToken } from "../model/unique-token.js";
import { keptIdsIn } from "./kept-ids.js";
import { fillKeys, hasKeyAttributes, keyedTextOf } from "./key-attributes.js";
import { movePrefix } from "./move-prefix.js";
import type { Renaming } from "./renaming.js";

export interface Move {
  readonly list: List;
  /** A row's elements, with those that it owns outside itself. */
  readonly elements: Element[];
  readonly from: string;
  readonly to: string;
  /** For a row whose ids must be new ones in a list with `ids="stable"`: what stands in them in place of the key. */
  readonly idToken?: string;
}

/** Moves a row to another prefix. Its ids follow, except where they have to stay. */
export function rowRenaming(change: Change, { list, elements, from, to, idToken }: Move): Renaming {
  const renaming = movePrefix(list.element, elements, from, to);
  if (list.hasStableIds) {
    return { ...renaming, newId: idToken ? moveId(from, rowPath(list.path, idToken)) : () => undefined };
  }

  const kept = keptIdsIn(change, list);
  const keyedIds = newKeyedIds(elements);
  if (!kept.size && !keyedIds.size) return renaming;

  const suffix = `-${uniqueToken()}`;
  const newId = (id: string) => {
    if (kept.has(id)) return undefined;
    const keyed = keyedIds.get(id);
    const moved = renaming.newId(keyed ?? id) ?? keyed;
    if (moved === undefined || moved === id) return undefined;
    return kept.has(moved) || (keyed && isTakenForGood(list.element, moved)) ? moved + suffix : moved;
  };
  return { ...renaming, newId };
}

/** The ids such as `more-2`, which the template showed to hold the key, each with the row's present key. */
function newKeyedIds(elements: Element[]): Map<string, string> {
  const ids = new Map<string, string>();
  for (const element of elements) {
    const text = keyedTextOf(element, "id");
    if (text) ids.set(idOf(element), fillKeys(text));
  }
  return ids;
}

/** Another row may have `more-2` because that is its database id, and will not give it up. */
function isTakenForGood(list: Element, id: string): boolean {
  const holder = rootOf(list).getElementById(id);
  return !!holder && !hasKeyAttributes(holder);
}
