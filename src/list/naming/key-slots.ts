// Searching a row's attributes costs several times as much as setting them, so a row remembers where its key stands.
import { rowPath } from "../../keys/index.js";
import { renamableElements } from "../dom/query.js";
import type { KeySlot, KeySlots } from "../model/rewrite.js";
import type { Row } from "../model/row.js";
import { CONTAINER } from "../schema.js";
import { hasKeyAttributes } from "./key-attributes.js";
import { movePrefix } from "./move-prefix.js";
import { planRename } from "./rename.js";

/**
 * The row's slots, for a list in which every id follows its name. Undefined for a row that has to be searched each
 * time: what is in a nested list or template can change without the row hearing of it.
 */
export function keySlotsOf(row: Row, listPath: string): KeySlots | undefined {
  if (row.keySlots?.listPath !== listPath) row.keySlots = findSlots(row, listPath);
  return row.keySlots;
}

function findSlots({ element, list, key, token }: Row, listPath: string): KeySlots | undefined {
  if (element.querySelector(`${CONTAINER},template`)) return undefined;
  const elements = renamableElements(element);
  if (elements.some(hasKeyAttributes)) return undefined;
  // A rename to a unique key, which is never carried out, shows every place where the key stands.
  const trial = planRename(
    elements,
    movePrefix(list.element, elements, rowPath(listPath, key), rowPath(listPath, token)),
  );
  const slots = trial.map(({ element: holder, attribute, role, oldValue, value }) => ({
    element: holder,
    attribute,
    role,
    oldValue,
    value: oldValue,
    parts: value.split(token),
  }));
  return { listPath, slots };
}

/** Readies a slot to be set with this key. */
export function fillSlot(slot: KeySlot, key: string): KeySlot {
  const { parts } = slot;
  slot.oldValue = slot.value;
  slot.value = parts.length === 2 ? parts[0] + key + parts[1] : parts.join(key);
  return slot;
}
