import type { Field } from "../../dom/fields.js";
import type { FieldEdit } from "../data/draft.js";
import type { Control } from "./scope.js";
import { choiceValue, currentValues, isChoice, sameValues } from "./values.js";
import { updateWidget } from "./widgets.js";

/** Sets a control's value as a user would, with events. Gives false, and changes nothing, where it cannot hold it. */
export function writeControl(control: Control, edit: FieldEdit): boolean {
  if (sameValues(currentValues(control), edit.values)) return true;
  const changed = setValues(control, edit);
  for (const field of changed ?? []) {
    updateWidget(field);
    field.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
    field.dispatchEvent(new Event("change", { bubbles: true }));
  }
  return !!changed;
}

/** Gives the fields that would fire events. */
function setValues({ fields }: Control, edit: FieldEdit): Field[] | undefined {
  const [field] = fields;
  if (isChoice(field)) return setChoices(fields, edit.values);
  const isSet = field instanceof HTMLSelectElement ? setOptions(field, edit) : setText(field, edit.values);
  return isSet ? [field] : undefined;
}

const isDisabled = (choice: Element): boolean => choice.hasAttribute("disabled");

function setChoices(choices: Field[], values: string[]): Field[] | undefined {
  // A group that is disabled as a whole may be waiting for another field of the draft.
  const isOff = choices.every(isDisabled);
  const offered = choices.filter((choice) => isOff || choice.checked || !isDisabled(choice)).map(choiceValue);
  if (!values.every((value) => offered.includes(value))) return undefined;
  const toggled = choices.filter((choice) => choice.checked !== values.includes(choiceValue(choice)));
  for (const choice of toggled) choice.checked = values.includes(choiceValue(choice));
  // A radio that loses the choice fires nothing.
  return toggled.filter((choice) => choice.checked || choice.type !== "radio" || !values.length);
}

function setOptions(select: HTMLSelectElement, { values, options: texts }: FieldEdit): boolean {
  const isRefused = (option: HTMLOptionElement) => isDisabled(option) && !option.selected && option.value !== "";
  if (Array.from(select.options).some((option) => isRefused(option) && values.includes(option.value))) return false;
  const offered = new Set(Array.from(select.options, (option) => option.value));
  // An option that the server sent then, and does not send now, is no longer a choice.
  if (!texts && !values.every((value) => offered.has(value))) return false;
  values.forEach((value, at) => {
    if (!offered.has(value)) select.add(new Option(texts?.[at] ?? value, value));
  });
  if (select.multiple) for (const option of select.options) option.selected = values.includes(option.value);
  else select.selectedIndex = Array.from(select.options).findIndex((option) => option.value === values[0]);
  return true;
}

function setText(field: Field, values: string[]): boolean {
  if (Array.isArray(field.value)) return Reflect.set(field, "value", values);
  const [text] = values;
  if (text === undefined) return false;
  const before = field.value;
  field.value = text;
  // A number or date field drops text that it cannot hold.
  const isDropped = text !== "" && field.value === "";
  if (isDropped) field.value = before;
  return !isDropped;
}
