// Keeps links, labels and selectors outside the rows pointing at the record that they were written for.
import { isField } from "../../dom/fields.js";
import { attributeOf, rootOf } from "../../dom/safe.js";
import { rowKey, rowPath } from "../../keys/index.js";
import { idOf } from "../dom/attributes.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Rewrite } from "../model/rewrite.js";
import type { Row } from "../model/row.js";
import { keptIdsIn } from "./kept-ids.js";
import { keyedTextOf } from "./key-attributes.js";
import { referencesTo } from "./outside.js";
import { applyRewrites, planRename, rename } from "./rename.js";
import type { Renaming } from "./renaming.js";
import { rowRenaming } from "./row-renaming.js";

const NUMBERS = /\d+/g;

/** @param renamingOf Gives the renaming of the item that had this key, if it has moved. */
export function planReferences(
  change: Change,
  list: List,
  renamingOf: (key: string) => Renaming | undefined,
): Rewrite[] {
  const references = referencesTo(change, list);
  if (!references.length) return [];
  const { element, path } = list;
  // The id of `Old.Lines[1].Sku` ends like that of `Lines[1].Sku`.
  const othersIds = new Set(references.filter(isField).map(idOf));
  return planRename(references, {
    container: element,
    newPath: (name) => renamingOf(rowKey(name, path) ?? "")?.newPath?.(name),
    newId: (id) => (othersIds.has(id) ? undefined : firstNewId(id, renamingOf)),
    hasId: (id) => !!rootOf(element).getElementById(id),
  });
}

function firstNewId(id: string, renamingOf: (key: string) => Renaming | undefined): string | undefined {
  const keys = id.match(NUMBERS) ?? [];
  return keys.map((key) => renamingOf(key)?.newId(id)).find(Boolean);
}

/** Makes the references to a row that is leaving lead nowhere. Left alone, they would lead to the next record. */
export function retireReferences(change: Change, row: Row): void {
  const { list, key, token } = row;
  if (list.indexMode !== "sequential" || !referencesTo(change, list).length) return;
  const elements = renamableElements(row.element);
  const renaming = rowRenaming(change, { list, elements, from: row.prefix, to: rowPath(list.path, token) });
  const keyedIds = elements.filter((element) => keyedTextOf(element, "id")).map(idOf);
  const kept = keptIdsIn(change, list);
  const newId = (id: string) => renaming.newId(id) ?? (keyedIds.includes(id) && !kept.has(id) ? token : undefined);

  const rewrites = planReferences(change, list, (other) => (other === key ? { ...renaming, newId } : undefined));
  // A column's heading is the label of whichever row is first.
  row.retired = rewrites.filter(({ element }) => key !== "0" || !(element instanceof HTMLLabelElement));
  applyRewrites(change, row.retired, list.element);
}

/** Points the retired references at a row that has come back. `from` is the prefix that it left with. */
export function reviveReferences(change: Change, row: Row, from: string): void {
  const { list, element } = row;
  const untouched = row.retired.splice(0).filter((old) => attributeOf(old.element, old.attribute) === old.value);
  if (!untouched.length) return;
  const undone = untouched.map((rewrite) => ({ ...rewrite, value: rewrite.oldValue }));
  applyRewrites(change, undone, list.element);
  const renaming = rowRenaming(change, { list, elements: renamableElements(element), from, to: row.prefix });
  rename(change, [...new Set(undone.map((rewrite) => rewrite.element))], renaming);
  change.searches.clear();
}
