import type { Field } from "../../dom/fields.js";
import { isNumberKey, lastKey, sameName } from "../../keys/index.js";
import type { Change } from "../model/change.js";
import type { IndexMode, List } from "../model/list.js";
import { ownNames } from "../naming/rendered-prefix.js";
import { indexFieldsIn } from "../rows/index-fields.js";
import type { FoundRows } from "./row-keys.js";

/** Works out the index mode of a list that does not state one. */
export function inferMode(change: Change, list: List, found: FoundRows, indexFields: Field[]): void {
  if (list.setting("index")) return;
  const mode = renderedMode(list, found, indexFields);
  if (mode === "sequential") {
    const keys = keysOf(found);
    if (!indexFields.length && looksLikeDictionary(found, keys)) change.warn(list.element, renumberedMessage(keys));
    return;
  }
  // Written down, since a copy of the page could no longer tell once the rows are gone.
  list.element.setAttribute("index", mode);
  list.isModeInferred = true;
}

const keysOf = (found: FoundRows) => [...found.values()].flatMap((prefix) => (prefix ? lastKey(prefix) : []));

/** The mode that the list states, else the one that its markup shows. */
export function renderedMode(list: List, found: FoundRows, indexFields: Field[]): IndexMode {
  if (list.setting("index")) return list.indexMode;
  const fields = found.size || !list.template ? indexFields : indexFieldsIn(list.template.content, list);
  // Fields that only count would, if kept, lose a record when the server redraws a failed post.
  if (fields.length) return fields.every(({ value }, at) => value === `${at}`) ? "sequential" : "keyed";
  return keysOf(found).every((key) => key === "" || isNumberKey(key)) ? "sequential" : "none";
}

/** A loop that leaves out some items makes small gaps. Numbers far from the positions, or on plain values, are ids. */
function looksLikeDictionary(found: FoundRows, keys: string[]): boolean {
  const highest = keys.reduce((most, key) => Math.max(most, Number(key)), 0);
  if (highest < keys.length || !keys.length) return false;
  const holdsValues = [...found].every(([row, prefix]) => ownNames(row).some((name) => sameName(name, prefix ?? "")));
  return holdsValues || highest > 2 * keys.length;
}

const renumberedMessage = (keys: string[]) =>
  `has renumbered rows that had the keys ${keys.slice(0, 3).join(", ")}${keys.length > 3 ? " and more" : ""}. If these ` +
  'are the keys of a dictionary, add index="none". If they are positions, add index="sequential" to end this warning.';
