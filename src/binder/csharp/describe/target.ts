import { bindingSources, impliedRequiredRule } from "../../model/description.js";
import type { BindFilter, Target } from "../../model/index.js";
import type { VariableSyntax } from "../syntax/tree.js";
import { boundType, namesBinder } from "../types/bound-type.js";
import { isWrittenNotNull } from "../types/nullability.js";
import { resolveType } from "../types/resolve.js";
import { isReferenceType, type Scope, type Type, typeName } from "../types/type.js";
import type { Attribute, Attributes } from "./attribute.js";
import type { Catalog } from "./catalog.js";
import { derivesFromRequired } from "./known-attributes.js";
import { type Report, resourceText } from "./notes.js";
import { readRules } from "./validators.js";

/** A property or a parameter, with where it is written and where its notes go. */
export interface TargetSource {
  readonly syntax: VariableSyntax;
  readonly scope: Scope;
  readonly attributes: Attributes;
  readonly report: Report;
}

const sourceAttributes = new Map(
  bindingSources.map((source) => [`From${source[0]?.toUpperCase()}${source.slice(1)}`, source]),
);

export function describeTarget(written: TargetSource, catalog: Catalog): Target {
  const { attributes } = written;
  const type = typeAt(written);
  const display = attributes.find("Display");
  if (display?.has("ResourceType")) written.report(resourceText("Display"));
  const { validators, unknownRules } = readRules(attributes);
  // A type that is not declared may be a class, which ASP.NET Core requires, or a value type, which it does not.
  const mayBeRequired =
    type.kind === "unknown" && !type.reference && type.why === "undeclared" && impliesRequired(written);
  if (mayBeRequired && !attributes.has("Required")) unknownRules.push(impliedRequiredRule);
  return {
    type: catalog.refer(type, written.report),
    nonNullable: (isReferenceType(boundType(type, written.scope.program)) && impliesRequired(written)) || undefined,
    bindName: bindNameOf(attributes),
    source: attributes.all.map(({ name }) => sourceAttributes.get(name)).find(Boolean),
    binding: bindingOf(attributes),
    bind: filterOf(attributes.find("Bind")),
    validateNever: attributes.has("ValidateNever"),
    allowHtml: attributes.has("AllowHtml"),
    keepEmptyString: attributes.find("DisplayFormat")?.constant("ConvertEmptyStringToNull") === false || undefined,
    displayName: display?.text("Name") ?? attributes.find("DisplayName")?.text("displayName", 0),
    displayOrder: display?.integer("Order"),
    validators: validators.length > 0 ? validators : undefined,
    unknownRules: unknownRules.length > 0 ? unknownRules : undefined,
  };
}

export function bindingOf(attributes: Attributes): Target["binding"] {
  const behavior = attributes.find("BindingBehavior")?.enumMember("behavior", 0);
  if (attributes.has("BindNever") || behavior === "Never") return "never";
  return attributes.has("BindRequired") || behavior === "Required" ? "required" : undefined;
}

/** It is one of those that make a page's or a controller's property bind. */
export function asksForBinding({ name }: Attribute): boolean {
  return sourceAttributes.has(name) || name === "ModelBinder" || name === "BindProperty";
}

export function bindNameOf({ all }: Attributes): string | undefined {
  const nameIn = (attribute: Attribute) => {
    if (attribute.name === "Bind") return attribute.text("Prefix");
    return asksForBinding(attribute) || attribute.name === "SupplyParameterFromForm"
      ? attribute.text("Name")
      : undefined;
  };
  return all.map(nameIn).find((name) => name !== undefined);
}

export function filterOf(bind: Attribute | undefined): BindFilter | undefined {
  if (!bind) return undefined;
  const positional = bind.written.syntax.arguments.map((_, at) => at);
  const include = splitNames(
    bind.has("Include") ? [bind.text("Include")] : positional.map((at) => bind.text("Include", at)),
  );
  const exclude = splitNames([bind.text("Exclude")]);
  return (include ?? exclude) && { include, exclude };
}

function splitNames(lists: readonly (string | undefined)[]): string[] | undefined {
  const names = lists
    .flatMap((list) => list?.split(",") ?? [])
    .map((name) => name.trim())
    .filter(Boolean);
  return names.length > 0 ? names : undefined;
}

function typeAt({ syntax, scope, attributes }: TargetSource): Type {
  const type = resolveType(syntax.type, scope);
  if (!attributes.all.some(({ written }) => namesBinder(written.syntax))) return type;
  return { kind: "unknown", name: typeName(type), why: "custom-binder", reference: isReferenceType(type) };
}

function impliesRequired({ syntax, scope, attributes }: TargetSource): boolean {
  if (attributes.custom.some(({ written }) => derivesFromRequired(written))) return false;
  if (attributes.has("NotNull")) return true;
  return !attributes.has("MaybeNull") && isWrittenNotNull(syntax.type, syntax.start, scope);
}
