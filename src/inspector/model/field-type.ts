import type { ScalarName, TypeReference } from "../../binder/for-inspector.js";
import { typeOf } from "../form/controls.js";

/** The fields of one name. Razor writes `data-val-*` on only the first. */
export type FieldGroup = [HTMLElement, ...HTMLElement[]];

const dateTypes: Record<string, ScalarName> = {
  date: "DateTime",
  "datetime-local": "DateTime",
  month: "DateTime",
  time: "TimeSpan",
};

/**
 * The type of one value of the first of `group`, or `fallback` where its markup tells nothing.
 * `column` is the same field in every row. Numbers and dates are nullable, so that only a rule can require them.
 */
export function scalarFor(group: FieldGroup, column: HTMLElement[], fallback: TypeReference): TypeReference {
  const [field] = group;
  const boxes = group.filter((field) => typeOf(field) === "checkbox");
  if (boxes.length && boxes.every((box) => /^(true|on)$/i.test(textOf(box)))) return { kind: "scalar", name: "bool" };
  if (field.matches("[data-val-length], [data-val-minlength], [data-val-maxlength]")) {
    return { kind: "scalar", name: "string" };
  }
  const name =
    numberFor(field, column) ?? (field.hasAttribute("data-val-date") ? "DateTime" : dateTypes[typeOf(field)]);
  return name ? { kind: "scalar", name, nullable: true } : fallback;
}

function numberFor(field: HTMLElement, column: HTMLElement[]): ScalarName | undefined {
  const isMarked = field.hasAttribute("data-val-number");
  if (!["number", "range"].includes(typeOf(field))) return isMarked ? "decimal" : undefined;
  if (!/^\d*$/.test(field.getAttribute("step") ?? "")) return "decimal";
  if (column.every((cell) => /^-?\d{0,9}$/.test(textOf(cell)))) return "int";
  // ASP.NET Core marks every number but an integer.
  return field.hasAttribute("data-val") && !isMarked ? "long" : "decimal";
}

const textOf = (field: HTMLElement) => String((field as HTMLInputElement).value);
