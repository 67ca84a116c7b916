// Which ids do not follow their names.
import { findAll, rootOf } from "../../dom/safe.js";
import { idOf } from "../dom/attributes.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { LIST, ROW } from "../schema.js";

const NONE: ReadonlySet<string> = new Set();
const searched = new WeakSet<Change>();

/**
 * The ids that have to stay as they are in a list whose other ids follow its names: those that a widget remembers,
 * and those in nested lists with `ids="stable"`. They stay reserved after their row has gone, as the widget may.
 */
export function keptIdsIn(change: Change, list: List): ReadonlySet<string> {
  if (list.hasStableIds) return NONE;
  if (!searched.has(change)) {
    searched.add(change);
    findKeptIds(change);
  }
  return change.tree.keptIds;
}

function findKeptIds(change: Change): void {
  const { root, keptIds, hasStableLists } = change.tree;
  for (const id of change.rememberedIds()) {
    keptIds.add(id);
    // jQuery validation and the widget itself give ids to more elements, each built around the field's id.
    keptIds.add(`${id}-error`);
    const row = rootOf(root).getElementById(id)?.closest(ROW);
    for (const other of row ? findAll(row, "[id]").map(idOf) : []) if (isBuiltAround(other, id)) keptIds.add(other);
  }
  if (hasStableLists) for (const element of findAll(root, `${LIST}[ids=stable] [id]`)) keptIds.add(idOf(element));
}

/** `cke_Notes` and `Notes_ifr` are built around `Notes`, and `NotesDate` is not. */
function isBuiltAround(id: string, fieldId: string): boolean {
  const at = id.indexOf(fieldId);
  return at >= 0 && !/[a-z\d]/i.test(id.charAt(at + fieldId.length));
}
