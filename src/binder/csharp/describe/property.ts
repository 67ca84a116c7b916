import type { Property, Value } from "../../model/index.js";
import { isPlainSetter } from "../types/accessors.js";
import { isComputed, type Member } from "../types/members.js";
import { defaultOf } from "../values/evaluate.js";
import type { Instance } from "../values/instance.js";
import type { Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { computedProperty, customAccessor, customComparer, unknownInitial } from "./notes.js";
import { bindingOf, describeTarget, type TargetSource } from "./target.js";

export function describeProperty(
  member: Member,
  written: TargetSource,
  classAttributes: Attributes,
  catalog: Catalog,
): Property {
  const { attributes, report } = written;
  const { setter, modifiers } = member.syntax;
  const target = describeTarget(written, catalog);
  const computed = isComputed(member);
  const isPlain = member.storage && !member.storage.fallback && isPlainSetter(member.syntax, member.storage);
  if (computed) report(computedProperty);
  else if (setter && !isPlain) report(customAccessor);
  return {
    name: member.name,
    ...target,
    binding: target.binding ?? (attributes.has("BindingBehavior") ? undefined : bindingOf(classAttributes)),
    validateNever: target.validateNever ?? classAttributes.has("ValidateNever"),
    readOnly: setter ? (setter.restricted ? "private-setter" : undefined) : "no-setter",
    computed: computed || undefined,
    notEditable: attributes.find("Editable")?.constant("allowEdit", 0) === false || undefined,
    markedReadOnly: attributes.find("ReadOnly")?.flag("isReadOnly", 0),
    required: modifiers.has("required") || undefined,
    dataMember: dataMemberOf(attributes),
  };
}

/** What a new instance holds in a property. `instance` is undefined where the constructor could not be followed. */
export function describeInitial(
  member: Member,
  instance: Instance | undefined,
  { report }: TargetSource,
): Partial<Property> {
  if (isComputed(member)) return {};
  const { name, type, scope } = member;
  const initial = instance?.get(name);
  if (isSame(initial, defaultOf(type, scope.program))) return {};
  if (instance?.withComparer.has(name)) report(customComparer);
  if (initial === undefined) {
    report(unknownInitial);
    return { initialUnknown: true };
  }
  const created = instance?.collections.get(name);
  const differs = type.kind === "collection" && created !== type.name && created !== "List";
  return { initial, initialCollection: differs ? created : undefined };
}

function isSame(left: Value | undefined, right: Value | undefined): boolean {
  return JSON.stringify(left) === JSON.stringify(right);
}

function dataMemberOf(attributes: Attributes): Property["dataMember"] {
  const attribute = attributes.find("DataMember");
  const dataMember = {
    name: attribute?.text("Name"),
    required: attribute?.flag("IsRequired"),
    ignored: attributes.has("IgnoreDataMember"),
  };
  return Object.values(dataMember).some((value) => value !== undefined) ? dataMember : undefined;
}
