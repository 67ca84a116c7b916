import { groupBy } from "../../collections/index.js";
import { type Field, fieldsOf, nameOf } from "../../dom/fields.js";
import { postedValueCount } from "../../dom/posted-values.js";
import { treesOf } from "../model/tree.js";
import { catchUp, isBehind } from "../transaction/transaction.js";

/**
 * Picks up changes by other code in a form whose entries are already built, and makes the same changes to them.
 * They cannot be built again inside `formdata`, and only they know what a custom field posts.
 */
export function handleFormData(event: Event): void {
  const { target, formData } = event as FormDataEvent;
  const trees = treesOf(target).filter(isBehind);
  if (!trees.length) return;
  const form = target as HTMLFormElement;

  const unclaimed = groupBy(formData, ([name]) => name);
  const claim = (field: Field) => unclaimed.get(nameOf(field))?.splice(0, postedValueCount(field)) ?? [];
  const valuesByField = new Map(fieldsOf(form).map((field) => [field, claim(field).map(([, value]) => value)]));
  trees.forEach(catchUp);

  for (const name of unclaimed.keys()) formData.delete(name);
  for (const field of fieldsOf(form)) {
    // Only an input can have been added, or given another value.
    const isPlainInput = field.matches("input:not([type=file])");
    const values = isPlainInput ? [field.value].slice(0, postedValueCount(field)) : valuesByField.get(field);
    for (const value of values ?? []) formData.append(nameOf(field), value);
  }
  // What is left came from the submit button, or from another listener.
  for (const [name, value] of [...unclaimed.values()].flat()) formData.append(name, value);
}
