import type {
  ClassDescription,
  CollectionType,
  DictionaryType,
  ModelDescription,
  Parameter,
  Property,
  Target,
  TypeReference,
} from "../../model/index.js";
import { isSimple, isUpload, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { Provider } from "../../request/providers.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { Member, MemberRules, Shape } from "../../walk/shapes.js";
import type { Walk } from "../../walk/walk.js";

export const providersBySource: Partial<Record<string, number>> = {
  form: Provider.form | Provider.jQuery,
  route: Provider.route,
  query: Provider.query,
  // The request is taken to have none of the model's headers.
  header: 0,
};

/** Only a record's one constructor is bound, and only if each parameter is also a property. */
export function boundParameters({ record, struct, constructors, properties }: ClassDescription): readonly Parameter[] {
  const parameters = (record && !struct && constructors.length === 1 && constructors[0]?.parameters) || [];
  const isProperty = ({ name, type }: Parameter) =>
    properties.some((property) => property.name === name && typeName(property.type) === typeName(type));
  return parameters.every(isProperty) ? parameters : [];
}

export const notProvided = (name: string) => `A value for the '${name}' parameter or property was not provided.`;

/** The name that an attribute gives a property or parameter, or else its class. */
export function bindNameOf({ bindName, type }: Target, { classes }: ModelDescription): string | undefined {
  return bindName ?? (type.kind === "class" ? classes[type.name]?.bindName : undefined);
}

export function read(
  target: Property | Parameter,
  property: Property,
  owner: ClassDescription,
  model: ModelDescription,
): MemberRules {
  const { source, binding } = target;
  const postedName = bindNameOf(target, model);
  const providers = source && providersBySource[source];
  const missing = notProvided(postedName ?? target.name);
  return {
    postedName,
    providers,
    fallback: "default" in target ? target.default : undefined,
    readOnly: owner.struct ? "in-struct" : property.notEditable && "marked-read-only",
    barrier: binding === "never" ? "never" : source && providers === undefined ? "not-form" : undefined,
    missing: binding === "required" ? missing : undefined,
  };
}

/** A nested object is made only if one of its members is posted. Files and headers tell only once they are bound. */
export function objectExists(
  walk: Walk,
  context: BindingContext,
  members: readonly Member[],
): "yes" | "no" | "if-a-member-binds" {
  if (!context.parent) return "yes";
  if (context.depth + 1 >= walk.settings.limits.depth) {
    for (const member of members) if (!isGreedy(member)) checkDepth(walk, context.of(member));
  }
  for (const member of context.node.providers ? members : []) {
    if (!isGreedy(member) && context.peek(member).providers & (member.providers ?? context.providers)) return "yes";
  }
  if (context.type.kind === "class" && hasPositionalProperty(walk, context, walk.shapes.of(context.type))) return "yes";
  const isWorthTrying =
    context.parent.node.providers || (!context.parent.parent && context.parent.type.kind === "class");
  return isWorthTrying && members.some(isGreedy) ? "if-a-member-binds" : "no";
}

/** A record's properties count too, and the attributes of its parameters do not stand on them. */
function hasPositionalProperty(
  { rules }: Walk,
  context: BindingContext,
  { members, description: { bind } }: Shape,
): boolean {
  return members
    .filter(({ target, property }) => target !== property && !property.readOnly && !isUpload(property.type))
    .filter(({ property }) => !(bind && rules.filtersOut?.(bind, property.name)))
    .some(({ property }) => context.below(property.name).node.providers & context.providers);
}

/** Its binder reads no value provider, so the server cannot tell beforehand whether it is there. */
const isGreedy = ({ target: { source, type } }: Member) => (source ? source === "header" : isUpload(type));

export function needsNames({ settings, shapes }: Walk, list: BindingContext, row: TypeReference): boolean {
  if (list.depth + 2 >= settings.limits.depth) return false;
  return row.kind === "class" ? !shapes.of(row).members.some(isGreedy) : isSimple(row);
}

export function entersCollection(walk: Walk, context: BindingContext, type: CollectionType | DictionaryType): boolean {
  if (type.name !== "IReadOnlySet" && type.name !== "IReadOnlyDictionary") {
    if (context.parent) return walk.has(context);
    if (!hasPrefix(walk, context)) walk.rules.onEmptyTopLevel?.(walk, context);
    return true;
  }
  // No collection binder takes these, so they count as objects without properties.
  if (!context.parent) throw cannotCreate(context);
  walk.stop(context, { kind: "barred", barrier: "unsupported-type" });
  return false;
}

/** A page's route always has a value, and any value makes the empty prefix exist. */
export function hasPrefix(walk: Walk, context: BindingContext): boolean {
  return walk.has(context) || (walk.page !== undefined && !context.key && (context.providers & Provider.route) !== 0);
}

export function checkCreatable(context: BindingContext, description?: ClassDescription): void {
  if (context.type.kind === "collection" && context.type.name === "ISet") {
    const message = `Type '${typeName(context.type)}' does not have a default constructor (Parameter 'type')`;
    throw new Refusal(message, "Declare it as a HashSet, or give it an initial value.");
  }
  if (description && !canCreate(description)) throw cannotCreate(context);
}

function canCreate({ abstract, constructors }: ClassDescription): boolean {
  return !abstract && constructors.some(({ parameters }) => parameters.length === 0);
}

function cannotCreate({ type }: BindingContext): Refusal {
  return new Refusal(
    `Could not create an instance of type '${typeName(type)}'. Model bound complex types must not be abstract or value ` +
      "types and must have a parameterless constructor. Record types must have a single primary constructor.",
    `Give ${typeName(type)} a public constructor without parameters, or bind a class that has one.`,
  );
}

export function checkDepth({ settings: { limits, model } }: Walk, context: BindingContext): void {
  if (context.depth < limits.depth) return;
  throw new Refusal(
    `Model binding system exceeded MvcOptions.MaxModelBindingRecursionDepth (${limits.depth}). ` +
      `Reduce the potential nesting of '${typeName(model.root.type)}'.`,
    `Nest less deeply than ${context.key}, or raise MvcOptions.MaxModelBindingRecursionDepth.`,
  );
}
