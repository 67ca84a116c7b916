import type { Field } from "../../dom/fields.js";
import { INDEX } from "../schema.js";
import type { Control } from "./scope.js";
import { editorText, optionsInServerOrder } from "./widgets.js";

export type ValueReader = (control: Control) => string[];

export function isChoice(field: Field): boolean {
  if (field instanceof HTMLInputElement) return field.type === "checkbox" || field.type === "radio";
  return typeof field.checked === "boolean";
}

/** The value of a `data-bound-index` choice is its row's position, which is no part of the row's data. */
export const choiceValue = (choice: Field): string => (choice.hasAttribute(INDEX) ? "true" : `${choice.value ?? "on"}`);

export function sameValues(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((value, at) => value === b[at]);
}

export const isBlank = (values: string[]): boolean => values.every((value) => value === "");

/** What a control holds now. */
export function currentValues({ fields }: Control): string[] {
  const [field] = fields;
  if (isChoice(field)) return fields.filter((choice) => choice.checked).map(choiceValue);
  if (field instanceof HTMLSelectElement) return chosenOptions(field).map((option) => option.value);
  if (field.files) return Array.from(field.files, (file) => file.name);
  // A custom element's value may be a number or an array.
  return [editorText(field) ?? field.value ?? ""].flat().map(String);
}

export function chosenOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  if (select.multiple) return optionsInServerOrder(select).filter((option) => option.selected);
  const chosen = select.options[select.selectedIndex];
  return chosen ? [chosen] : [];
}

/** What the server wrote in a control. After Back or a reload, the browser may have filled in something else. */
export function serverValues(control: Control): string[] {
  const [field] = control.fields;
  if (field instanceof HTMLSelectElement) return defaultOptions(field).map((option) => option.value);
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return currentValues(control);
  if (field.type === "file") return [];
  if (!isChoice(field)) return [field.value === field.defaultValue ? field.value : valueAfterReset(field)];
  const checked = control.fields.filter((choice) => choice.defaultChecked).map(choiceValue);
  return field.type === "radio" ? checked.slice(-1) : checked;
}

function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const options = optionsInServerOrder(select);
  const selected = options.filter((option) => option.defaultSelected);
  if (select.multiple) return selected;
  if (selected.length || select.size > 1) return selected.slice(-1);
  return options.filter((option) => !option.matches("[disabled],optgroup[disabled]>*")).slice(0, 1);
}

/** The browser cleans a default value by the field's type: a date with a time becomes blank, for example. */
function valueAfterReset(field: HTMLInputElement | HTMLTextAreaElement): string {
  const copy = field.cloneNode(true) as typeof field;
  copy.removeAttribute("form");
  copy.removeAttribute("name");
  copy.removeAttribute("id");
  const form = document.createElement("form");
  form.append(copy);
  form.reset();
  return copy.value;
}
