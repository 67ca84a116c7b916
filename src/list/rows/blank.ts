// Makes a template from a row, for a list that has none.
import { type Field, HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { rowPath, shapeOf } from "../../keys/index.js";
import { setHidden } from "../dom/attributes.js";
import { isChoice } from "../dom/field-values.js";
import { fieldsIn } from "../dom/fields.js";
import { findOwn, findWithin, renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { movePrefix } from "../naming/move-prefix.js";
import { rename } from "../naming/rename.js";
import { renderedPrefix } from "../naming/rendered-prefix.js";
import { DELETED, FILLER, INVARIANT, LIST, MADE, ROW } from "../schema.js";
import { removeErrorMarkup } from "./error-markup.js";
import { disableRecordControls } from "./record-controls.js";
import { resume } from "./suspend.js";

/** Gives a list without a template one made from this row. The same list in other outer rows may borrow it. */
export function ensureTemplate(change: Change, row: Row): void {
  const { list } = row;
  if (list.template) return;
  list.template = templateFrom(change, list, row.element);
  change.tree.madeTemplates.set(shapeOf(list.path), list.template);
}

/** Whether the author gave the list no template. */
export const lacksOwnTemplate = ({ template }: List): boolean => !template || template.hasAttribute(MADE);

/** A copy that no widget or custom element comes to life in. */
export function inertCopy(row: Element): HTMLElement {
  return document.createElement("template").content.ownerDocument.importNode(row, true) as HTMLElement;
}

export function templateFrom(change: Change, list: List, row: Element): HTMLTemplateElement {
  const from = renderedPrefix(row, list.path);
  const other = list.allRows.findLast(({ element, original }) => element !== row && original !== row);
  const template = toTemplate(row, from, other?.original ?? other?.element);
  const elements = renamableElements(template);
  if (from) rename(change, elements, movePrefix(list.element, elements, from, rowPath(list.path, "__index__")));
  return template;
}

/** @param otherRow Another row of the same list, which shows what differs from record to record. */
function toTemplate(row: Element, prefix: string | undefined, otherRow?: Element): HTMLTemplateElement {
  const template = document.createElement("template");
  template.setAttribute(MADE, "");
  const copy = template.content.appendChild(inertCopy(row));
  for (const filler of findAll(copy, `[${FILLER}]`)) filler.remove();
  disableRecordControls(copy, prefix, otherRow);
  for (const nested of findOwn(copy, LIST)) emptyNestedList(nested);
  if (copy.hasAttribute(DELETED)) setHidden(copy, false);
  copy.removeAttribute(DELETED);
  removeErrorMarkup(copy);

  const keptHidden = [INVARIANT, ...findWithin(copy, "[type=checkbox],select[multiple]").map(nameOf)];
  for (const option of findAll(copy, "option")) option.removeAttribute("selected");
  for (const field of fieldsIn(copy)) {
    resume(field);
    // A blank `Id` is an error on the server, and a copied one would overwrite another record.
    if (!field.matches(HIDDEN_FIELD)) clearField(field);
    else if (!keptHidden.includes(nameOf(field))) field.remove();
  }
  return template;
}

function emptyNestedList(list: Element): void {
  const rows = findOwn(list, ROW);
  const [first, second] = rows;
  const hasTemplate = list.hasAttribute("template") || findOwn(list, "template").length > 0;
  if (first && !hasTemplate) first.after(toTemplate(first, renderedPrefix(first, nameOf(list)), second));
  for (const row of rows) row.remove();
}

function clearField(field: Field): void {
  if (isChoice(field) || field.hasAttribute("checked")) {
    field.removeAttribute("checked");
    field.checked = false;
  } else if (field.localName !== "select") {
    field.removeAttribute("value");
    if (field.localName === "textarea") field.textContent = "";
    // A clone also keeps what was typed.
    field.value = "";
  }
}
