import type { Field } from "../../dom/fields.js";
import { Decimal, FieldText, toNumber, type Value, withinRange, ZERO } from "../expression/values.js";
import type { Culture } from "./culture.js";

const DATE_TYPES = ["date", "datetime-local", "month", "week", "time"];
// Razor writes a time as "10:00:00.000", and the browser writes the same time as "10:00".
const NEEDLESS_ZEROS = /(?<=\d\d:\d\d):00(\.0+)?$|\.0+$/;
const WHOLE_NUMBER = /^\d{1,20}$/;
const TRUE_OR_FALSE = /^(true|false)$/i;

/** These fields have a decimal point in every culture. */
export function isInvariant(field: Element): boolean {
  return field instanceof HTMLInputElement && (field.type === "number" || field.type === "range");
}

/** The value of the fields that share a name. As on the server, the first that posts a value decides. */
export function readFields(fields: readonly Field[], cultureAt: (field: Field) => Culture): Value {
  const field = fields.find((one) => one.checked || (one.type !== "checkbox" && one.type !== "radio"));
  if (!field) return new FieldText("", ZERO);
  if (field.type === "checkbox" && !field.hasAttribute("value")) return true;
  // A number field reports text that it cannot read as blank.
  if (field instanceof HTMLInputElement && !field.value && field.validity.badInput) return undefined;

  const text = `${field.value ?? ""}`.trim();
  if (DATE_TYPES.includes(field.type ?? "")) return new FieldText(text.replace(NEEDLESS_ZEROS, ""), undefined, true);
  return new FieldText(text, readNumber(text, field, cultureAt));
}

function readNumber(text: string, field: Field, cultureAt: (field: Field) => Culture): Decimal | undefined {
  if (!text) return ZERO;
  if (WHOLE_NUMBER.test(text) || isInvariant(field)) return withinRange(new Decimal(text));
  if (TRUE_OR_FALSE.test(text)) return toNumber(text.toLowerCase() === "true");
  return cultureAt(field).parse(text);
}
