// Makes rows ready for the page. A row gets its names first, or its radios would join another row's group.
import { HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { findAll, findFirst, rootOf } from "../../dom/safe.js";
import { isPlainKey } from "../../keys/index.js";
import { appendHidden, hasValue } from "../dom/fields.js";
import { clearMessages } from "../dom/messages.js";
import { findOwn } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { oncePerChange } from "../model/per-change.js";
import { describe } from "../model/report.js";
import type { Row } from "../model/row.js";
import { uniqueToken } from "../model/unique-token.js";
import { keptIdsIn } from "../naming/kept-ids.js";
import { renderedPrefix, templatePrefix } from "../naming/rendered-prefix.js";
import { readInside } from "../repair/read.js";
import { adoptRow } from "../rows/adopt.js";
import { indexFieldsIn, settleIndexFields } from "../rows/index-fields.js";
import { ANTIFORGERY, INDEX, ROW } from "../schema.js";
import { nextKey } from "./keys.js";
import { createStamp, type Stamp } from "./stamp.js";

/** Takes the row out of a copy of a template or a server's reply, with the hidden fields that stand beside it. */
export function takeRow(source: ParentNode & Node): HTMLElement | null {
  const copy = document.importNode(source, true);
  const row = copy.querySelector<HTMLElement>(ROW);
  if (!row) return null;
  row.remove();
  for (const field of findAll(copy, HIDDEN_FIELD)) {
    if (nameOf(field) !== ANTIFORGERY && !field.closest(ROW)) appendHidden(row, field);
  }
  clearMessages(row);
  return row;
}

/** A stamp pays off from the second row of a change on. */
const stampingOf = oncePerChange((): { rowCount: number; stamp?: Stamp } => ({ rowCount: 0 }));

export function rowFromTemplate(change: Change, list: List, key: string, template = list.template): Row {
  const stamp = template === list.template && isPlainKey(key) ? stampFor(change, list) : undefined;
  const row = stamp ? stamp(key) : copyTemplate(change, list, key, template);
  readInside(change, row.element);
  return row;
}

function stampFor(change: Change, list: List): Stamp | undefined {
  const stamping = stampingOf(change, list);
  stamping.rowCount++;
  if (stamping.rowCount === 2 && !keptIdsIn(change, list).size) {
    stamping.stamp = createStamp(copyTemplate(change, list, uniqueToken(), list.template));
  }
  return stamping.stamp;
}

function copyTemplate(change: Change, list: List, key: string, template?: HTMLTemplateElement): Row {
  const element = template && takeRow(template.content);
  if (!element) throw new Error(describe(list.element, "has no <template> to make a row from. Use fetchRow()."));
  // A checked one would take the choice from the row that has it.
  for (const radio of choicesAcrossRows(element)) radio.checked = false;
  return nameRow(change, list, element, key, templatePrefix(element, list.path));
}

const choicesAcrossRows = (row: Element) => findOwn<HTMLInputElement>(row, `[${INDEX}]:checked`);

/** Readies a row that the server rendered, or a copy of one. */
export function prepareRow(change: Change, list: List, element: HTMLElement, key: string): Row {
  const row = nameRow(change, list, element, key, renderedPrefix(element, list.path));
  readInside(change, element);
  return row;
}

/** Readies a removed row to come back. */
export function prepareReturn(change: Change, { list, element, key }: Row): Row {
  const row = prepareRow(change, list, element, nextKey(list, key));
  // A choice across rows that the user has made since then stands.
  for (const radio of choicesAcrossRows(element).filter(({ type }) => type === "radio")) {
    if (findFirst(change.tree.form ?? rootOf(list.element), `${hasValue("name", radio.name)}:checked`))
      radio.checked = false;
  }
  return row;
}

function nameRow(change: Change, list: List, element: HTMLElement, key: string, from?: string): Row {
  const indexFields = indexFieldsIn(element, list);
  const row = adoptRow(change, list, element, key, from);
  settleIndexFields(row, indexFields);
  return row;
}
