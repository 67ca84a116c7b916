import type { BindOptions, ModelDescription, Pair, Property, TypeReference } from "../../binder/for-inspector.js";
import { columnOf, inferModel } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { isDisabled, typeOf } from "../form/controls.js";
import type { Submission } from "../form/submission.js";
import { type FieldGroup, scalarFor } from "./field-type.js";
import { rulesOf, unknownRulesOf } from "./rules.js";

/** A model whose shape comes from the names, and whose types and rules come from the fields' markup. */
export function inferFromFields({ pairs, fields }: Submission, options: BindOptions): ModelDescription {
  const enabled = fields.filter((field) => !isDisabled(field));
  const byName = groupBy(enabled, nameOf);
  const columns = groupBy(enabled, (field) => columnOf(nameOf(field)));

  // A required radio group with nothing chosen posts nothing, and is an error all the same.
  const posted = new Set(pairs.map(([name]) => name));
  const unposted = [...byName]
    .filter(([name, [first]]) => !posted.has(name) && first?.hasAttribute("data-val-required"))
    .map(([name]): Pair => [name, ""]);

  const all = [...pairs, ...unposted];
  const known = new Set(all.map(([name]) => name));
  return inferModel(all, options, (name, property) => {
    const group = byName.get(name) as FieldGroup | undefined;
    if (!group) return property;
    const refined = refine(property, group, columns.get(columnOf(name)) ?? []);
    // A field that is not posted is not in the model, and MVC 5 throws on a comparison with no property.
    const owner = name.slice(0, name.lastIndexOf(".") + 1);
    const validators = refined.validators?.filter((rule) => rule.kind !== "Compare" || known.has(owner + rule.other));
    return { ...refined, validators };
  });
}

const listOf = (element: TypeReference): TypeReference => ({ kind: "collection", name: "List", element });

function refine(property: Property, group: FieldGroup, column: HTMLElement[]): Property {
  const [field] = group;
  const guessed = property.type.kind === "collection" ? property.type.element : property.type;
  if (guessed.kind === "collection") return property;

  const item = guessed.kind === "file" ? guessed : scalarFor(group, column, guessed);
  const isList = property.type.kind === "collection";
  // The rules of `Tags[0]` are not those of `Tags`.
  if (isList && nameOf(field).endsWith("]")) return { ...property, type: listOf(item) };

  const type = holdsSeveral(group, item, isList) ? listOf(item) : item;
  return { ...property, type, validators: rulesOf(field, type), unknownRules: unknownRulesOf(field, type) };
}

function holdsSeveral(group: FieldGroup, item: TypeReference, repeats: boolean): boolean {
  const [field] = group;
  if (item.kind === "scalar" && item.name === "bool") return false;
  if (field.hasAttribute("multiple") && typeOf(field) !== "email") return true;
  if (group.filter((field) => typeOf(field) === "checkbox").length > 1) return true;
  // Rules are written for a property of one value, so its repeats are a mistake, such as a `foreach`.
  return repeats && !field.hasAttribute("data-val");
}
