import type { Field } from "../../dom/fields.js";
import { type Cell, isCheckable } from "./cell.js";

/** What a cell holds: its one text, or the values of its chosen options. */
export type Values = readonly string[];

export function valuesOf(cell: Cell): Values {
  const [first] = cell;
  if (first instanceof HTMLSelectElement) return [...first.selectedOptions].map(({ value }) => value);
  if (isCheckable(first)) return cell.filter((box) => isCheckable(box) && box.checked).map(({ value }) => value);
  return [`${first.value ?? ""}`];
}

/** What the cell held when the server rendered it. */
export function defaultValuesOf(cell: Cell): Values {
  return cell.flatMap((field) => {
    if (field instanceof HTMLSelectElement) return valuesOf([field.cloneNode(true) as Field]);
    if (isCheckable(field)) return field.defaultChecked ? field.value : [];
    return field instanceof HTMLTextAreaElement ? field.defaultValue : (field.getAttribute("value") ?? "");
  });
}

/** Returns the fields on which a user's edit would have fired events. */
export function setValues(cell: Cell, values: Values): Field[] {
  return cell.filter((field) => {
    if (isCheckable(field)) {
      const was = field.checked;
      field.checked = values.includes(field.value);
      return field.checked !== was && (field.checked || field.type === "checkbox" || !values.length);
    }
    if (field instanceof HTMLSelectElement && field.multiple) {
      for (const option of field.options) option.selected = values.includes(option.value);
    } else {
      field.value = values[0] ?? "";
    }
    return true;
  });
}

export function sameValues(a: Values, b: Values): boolean {
  return a.length === b.length && a.every((value, at) => value === b[at]);
}
