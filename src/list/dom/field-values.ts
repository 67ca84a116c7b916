import type { Field } from "../../dom/fields.js";
import { sameName } from "../../keys/index.js";
import { textForField } from "./field-text.js";

/** What the fields that share one name hold. */
export type FieldValue = string | boolean | string[] | File[];

export const isChoice = (field: Field): boolean =>
  field.type ? field.type === "checkbox" || field.type === "radio" : "checked" in field;

const takesMany = (field: Field) => field.type === "select-multiple" || field.type === "file";

/** Beside a field that may post nothing, a hidden field of the same name is only its fallback. */
function withoutFallbacks(fields: Field[]): Field[] {
  const main = fields.filter((field) => isChoice(field) || takesMany(field));
  return main.length ? main : fields;
}

export const isTrue = (value: unknown): boolean => sameName(`${value}`, "true");

export function readFields(group: Field[]): FieldValue {
  const fields = withoutFallbacks(group);
  const first = fields[0] as Field;
  if (first.files) return [...first.files];
  if (first instanceof HTMLSelectElement && first.multiple) return [...first.selectedOptions].map(({ value }) => value);
  if (!isChoice(first)) return fields.length > 1 ? fields.map(({ value }) => value) : (first.value ?? "");

  const chosen = fields.filter(({ checked }) => checked).map(({ value }) => value);
  if (first.type === "radio") return chosen[0] ?? "";
  return fields.length > 1 ? chosen : chosen.length > 0;
}

/**
 * The inverse of `readFields`. An item may also be another select's option, whose label is then kept.
 *
 * @returns False where the fields cannot hold the value, as a number field cannot hold `abc`.
 */
export function writeFields(group: Field[], value: unknown): boolean {
  const fields = withoutFallbacks(group);
  const items = [value ?? []].flat();
  const first = fields[0] as Field;
  if (isChoice(first)) return writeChoices(fields, items.map(String));
  if (first.files) return writeFiles(first, items);
  if (first instanceof HTMLSelectElement && first.multiple) return writeSelect(first, items);

  const taken = fields.map((field, at) =>
    field instanceof HTMLSelectElement ? writeSelect(field, items.slice(at, at + 1)) : writeText(field, items[at]),
  );
  return taken.every(Boolean) && items.length <= fields.length;
}

/** Razor writes a bool as `True`, and the servers read an enum in any case. */
function findByValue<T extends { value: string }>(candidates: T[], text: string): T | undefined {
  return candidates.find(({ value }) => value === text) ?? candidates.find(({ value }) => sameName(`${value}`, text));
}

function writeChoices(choices: Field[], texts: string[]): boolean {
  const [first] = choices as [Field];
  const isLoneBox = choices.length === 1 && first.type !== "radio";
  const chosen = texts.map((text) => findByValue(choices, text) ?? (!choices[1] && isTrue(text) ? first : undefined));
  for (const choice of choices) choice.checked = chosen.includes(choice);
  return texts.every((text, at) => chosen[at] || text === "" || (isLoneBox && sameName(text, "false")));
}

function writeSelect(select: HTMLSelectElement, items: unknown[]): true {
  const chosen = items.map((item) => {
    const text = item instanceof Option ? item.value : `${item}`;
    const options = [...select.options];
    const known = typeof item === "boolean" ? findByValue(options, text) : options.find(({ value }) => value === text);
    // Remote and cascading selects hold options that their template lacks.
    return known ?? (text && select.appendChild(new Option(item instanceof Option ? item.text : text, text)));
  });
  for (const option of select.options) option.selected = chosen.includes(option);
  return true;
}

function writeFiles(field: Field, items: unknown[]): boolean {
  const transfer = new DataTransfer();
  for (const item of items) if (item instanceof File) transfer.items.add(item);
  field.files = transfer.files;
  return items.every((item) => item instanceof File || item === "");
}

function writeText(field: Field, item: unknown): boolean {
  // Firefox and Safari have no month input, and give its `type` as "text".
  const text = textForField(field.matches("input[type=month]") ? "month" : field.type, item ?? "");
  field.value = text;
  // These two fall back on a value of their own, and the other types on a blank.
  if (field.type === "range") return !text || Number(field.value) === Number(text);
  if (field.type === "color") return !text || sameName(field.value, text);
  return !text.trim() || field.value !== "";
}
