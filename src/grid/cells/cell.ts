import { type Field, isField, nameOf } from "../../dom/fields.js";
import { relativePath } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { CALCULATED, ROW } from "../schema.js";

/** One field, or the radio buttons or checkboxes that share a name. */
export type Cell = [Field, ...Field[]];

const NOT_EDITABLE = `[readonly], :disabled, [hidden], [${CALCULATED}], :is(${ROW}) [hidden] *`;

/** Any field but a hidden input. A form-associated custom element counts as a text field. */
export function isCellField(target: unknown): target is Field {
  return isField(target) && target.type !== "hidden";
}

export function isCheckable(field: Field): field is HTMLInputElement {
  return field.type === "checkbox" || field.type === "radio";
}

/** A file cannot be copied as text. Nor can a radio group that runs across all rows. */
export function holdsText([field]: Cell): boolean {
  return !field.matches("[type=file], [data-bound-index]");
}

/** Looks only at attributes. `isHiddenByCss` asks for styles, which costs too much for each cell of a long paste. */
export function isEditable(field: Field): boolean {
  return !field.matches(NOT_EDITABLE);
}

/** In a closed tab nothing is shown, so a field counts as hidden only if its row is shown. */
export function isHiddenByCss(field: Element, row: Element): boolean {
  return !isShown(field) && isShown(row);
}

export function isShown(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

/** A row's cells in document order, by their names within the row (`Sku`). Fields of nested lists are left out. */
export function cellsOf(list: BoundListElement, row: HTMLElement): Map<string, Cell> {
  const prefix = list.prefixOf(row);
  const cells = new Map<string, Cell>();
  const hasInnerRows = row.querySelector(ROW);
  for (const field of row.querySelectorAll("[name]")) {
    if (!isCellField(field) || (hasInnerRows && field.closest(ROW) !== row)) continue;
    const name = nameOf(field);
    let key = relativePath(name, prefix) ?? name;
    const sameName = cells.get(key);
    if (sameName && isCheckable(field)) {
      sameName.push(field);
    } else {
      // Text fields that repeat a name are separate cells.
      while (cells.has(key)) key += "_";
      cells.set(key, [field]);
    }
  }
  return cells;
}
