import { type Field, fieldsOf } from "./fields.js";

const isEnabledOption = (option: HTMLOptionElement) => !option.closest("option[disabled],optgroup[disabled]");

/** How many values a named field would post if it were enabled. A custom element counts as one. */
export function valueCountIfEnabled(field: HTMLElement): number {
  if (field instanceof HTMLSelectElement) return [...field.selectedOptions].filter(isEnabledOption).length;
  if (!(field instanceof HTMLInputElement)) return 1;
  if (field.type === "checkbox" || field.type === "radio") return Number(field.checked);
  // A file input with no file posts an empty one.
  return field.files?.length || 1;
}

/** How many values a named field posts. */
export function postedValueCount(field: Field): number {
  return field.matches(":disabled") ? 0 : valueCountIfEnabled(field);
}

/** How many values a form posts. `new FormData` would count too, but it fires the page's `formdata` listeners. */
export function countPostedValues(form: HTMLFormElement): number {
  return fieldsOf(form).reduce((count, field) => count + postedValueCount(field), 0);
}
