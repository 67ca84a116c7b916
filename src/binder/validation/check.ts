import { clone, getOwn, type JsonObject } from "../json.js";
import type { ClassType, Property, Target, TypeReference, Validator } from "../model/index.js";
import { Refusal } from "../refusal.js";
import { checkRule, type Subject } from "../rules/index.js";
import type { Json } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import { uncheckedBecause } from "../walk/unchecked-rules.js";
import { isLeftUnknown } from "../walk/unknown-types.js";
import type { Walk } from "../walk/walk.js";

/** A failed check, under the name that it adds to the checked one's. */
export interface Problem {
  readonly member: string;
  readonly message: string;
}

const none: readonly Problem[] = [];

/** The preview has no headers, and the real request may have them, so rules cannot judge such a value. */
export const readsHeader = (target: Target | undefined) => target?.source === "header";

/** Runs validation attributes on a value, which is undefined if it is unknown. `owner` is the object that holds it. */
export function checkRules(
  walk: Walk,
  context: BindingContext,
  rules: readonly Validator[],
  value: Json | undefined,
  owner?: JsonObject,
): readonly Problem[] {
  const unknownRules = context.target?.unknownRules;
  if (unknownRules) for (const rule of unknownRules) walk.skipRule(rule, context, uncheckedBecause.code);
  if (value === undefined || (context.type.kind === "unknown" && !staysNull(context))) {
    for (const { kind } of rules) walk.skipRule(`[${kind}]`, context, uncheckedBecause.value);
    return none;
  }

  let problems = none;
  const displayName = context.target?.displayName ?? walk.nameOf(context);
  const { type, node } = context;
  for (const rule of rules) {
    if (rule.kind === "Compare" && isUnknownSibling(walk, context, rule.other, owner)) {
      walk.skipRule("[Compare]", context, uncheckedBecause.value);
      continue;
    }
    const sibling = rule.kind === "Compare" ? siblingsOf(walk, context, owner) : undefined;
    const verdict = checkRule(rule, { value, type, places: node.places, displayName, sibling }, walk.inCulture);
    if (!verdict) continue;
    const { outcome, message } = verdict;
    if (outcome === "throws") throw new Refusal(message, `Correct the [${rule.kind}] attribute on ${displayName}.`);
    if (outcome === "invalid") {
      problems = [...problems, { member: "", message }];
    } else {
      walk.skipRule(`[${rule.kind}]`, context, message);
      walk.observations.push({ kind: "unchecked-rule", context, pairs: node.firstEntry?.pairs ?? [], detail: message });
    }
  }
  return problems;
}

/** Whether `checkRules` would have nothing to report or to note about a simple value. */
export function passesRules(
  walk: Walk,
  { type, unknownRules }: Target,
  rules: readonly Validator[],
  value: Json,
  places: number | undefined,
): boolean {
  if (unknownRules) return false;
  const subject = { value, type, places, displayName: "", sibling: undefined };
  for (const rule of rules) if (rule.kind === "Compare" || checkRule(rule, subject, walk.inCulture)) return false;
  return true;
}

/** A class that is not described, such as `SelectList`, is null if nothing is posted and no binder of its own fills it. */
function staysNull(context: BindingContext): boolean {
  return context.target?.nonNullable === true && !context.node.providers && !isLeftUnknown(context, undefined);
}

function siblingNamed({ model }: Walk, { member }: BindingContext, name: string): Property | undefined {
  return member && getOwn(model.classes, member.ownerName)?.properties.find((property) => property.name === name);
}

function isUnknownSibling(walk: Walk, context: BindingContext, name: string, owner: JsonObject = {}): boolean {
  const sibling = siblingNamed(walk, context, name);
  return sibling !== undefined && (readsHeader(sibling) || !Object.hasOwn(owner, name));
}

function siblingsOf(walk: Walk, context: BindingContext, owner: JsonObject = {}): Subject["sibling"] {
  return (name) => {
    const other = siblingNamed(walk, context, name);
    return other && { value: getOwn(owner, name) ?? null, type: other.type, displayName: other.displayName ?? name };
  };
}

/** Whether a class has rules of its own, besides those on its properties. */
export function hasClassRules(walk: Walk, type: TypeReference): boolean {
  if (type.kind !== "class") return false;
  const { validatable, unknownRules } = walk.shapes.of(type).description;
  return Boolean(validatable || unknownRules || classValidatorOf(walk, type));
}

const classValidatorOf = ({ settings }: Walk, { name }: ClassType) => getOwn(settings.validate, name);

/** Runs what stands in for `IValidatableObject.Validate`, and notes the class's rules that cannot be run. */
export function checkClass(walk: Walk, { type }: BindingContext, value: Json | undefined): readonly Problem[] {
  if (type.kind !== "class" || !value) return none;
  const { validatable, unknownRules } = walk.shapes.of(type).description;
  if (unknownRules)
    for (const rule of unknownRules) walk.unchecked.add(`${rule} on ${type.name}`, uncheckedBecause.code);
  const validate = classValidatorOf(walk, type);
  if (!validate) {
    if (validatable) walk.unchecked.add(`${type.name}.Validate`, uncheckedBecause.code);
    return none;
  }
  return [...(validate(clone(value) as JsonObject) ?? [])].flatMap((problem) => {
    const { message, members } = typeof problem === "string" ? { message: problem, members: [] } : problem;
    return (members?.length ? members : [""]).map((member) => ({ member, message }));
  });
}
