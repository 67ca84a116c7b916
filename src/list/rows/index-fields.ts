// The `Lines.Index` fields, which give the server a keyed list's keys and their order.
import { type Field, HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { joinPath } from "../../keys/index.js";
import { appendHidden, createHidden } from "../dom/fields.js";
import type { List } from "../model/list.js";
import { isIndexName } from "../model/paths.js";
import type { Row } from "../model/row.js";
import { INDEX_PROPERTY, LIST } from "../schema.js";

export const INDEX_FIELD = `${HIDDEN_FIELD}[name$=${INDEX_PROPERTY} i]`;

/** The list's `.Index` fields below an element or in a template. */
export function indexFieldsIn(parent: ParentNode, { element, path }: List): Field[] {
  const isInNestedList = (field: Field) => !(field.closest(LIST) ?? element).contains(element);
  return findAll<Field>(parent, INDEX_FIELD).filter(
    (field) => !isInNestedList(field) && isIndexName(nameOf(field), path),
  );
}

/** Leaves a keyed row one `.Index` field, inside it, so that they post in the order of the rows. Other rows get none. */
export function settleIndexFields({ list, element, key }: Row, fields: Field[]): void {
  const isKeyed = list.indexMode === "keyed";
  if (isKeyed) {
    const field = fields[0] ?? createHidden(INDEX_PROPERTY);
    if (!element.contains(field)) appendHidden(element, field);
    // BeginCollectionItem writes `.index`, and that spelling stays.
    field.setAttribute("name", joinPath(list.path, nameOf(field).slice(-INDEX_PROPERTY.length)));
    field.value = key;
  }
  for (const field of fields.slice(isKeyed ? 1 : 0)) field.remove();
}
