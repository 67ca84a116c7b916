import { isField } from "../../dom/fields.js";
import { FieldText, toBoolean, type Value } from "../expression/values.js";
import { isInvariant } from "./field-values.js";
import type { NumberFormat } from "./number-format.js";

/** What an element shows for a value, and what other expressions then read from it. */
export function asShown(value: Value, format: NumberFormat): Value {
  const result = value instanceof FieldText ? value.number : value;
  return typeof result === "object" ? format.round(result) : result;
}

/** Shows a value that `asShown` gave, as a field's value or as the element's text. */
export function showResult(element: HTMLElement, value: Value, format: NumberFormat | undefined): void {
  if (element instanceof HTMLInputElement && element.type === "checkbox") {
    const checked = toBoolean(value) ?? false;
    if (element.checked === checked) return;
    element.checked = checked;
    dispatchEdit(element);
    return;
  }

  const text = textOf(element, value, format);
  if (!isField(element)) {
    // An <output> is a live region, which would repeat a text that is written again.
    if (element.textContent !== text) element.textContent = text;
    return;
  }
  // A field may change the text that it is given, as Firefox drops the last zero of a number.
  const before = element.value;
  if (before !== text) element.value = text;
  if (element.value !== before) dispatchEdit(element);
}

function textOf(element: HTMLElement, value: Value, format: NumberFormat | undefined): string {
  if (value === undefined || value instanceof FieldText || !format) return "";
  if (typeof value !== "object") return `${value}`;
  return isInvariant(element) ? format.writeInvariant(value) : format.write(value);
}

function dispatchEdit(field: HTMLElement): void {
  field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  field.dispatchEvent(new Event("change", { bubbles: true }));
}
