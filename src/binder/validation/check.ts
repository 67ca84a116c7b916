import { clone, getOwn, type JsonObject } from "../json.js";
import type { Validator } from "../model/index.js";
import { typeName } from "../model/type-traits.js";
import { Refusal } from "../refusal.js";
import { checkRule, type Subject } from "../rules/index.js";
import type { Json } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Walk } from "../walk/walk.js";

/** A failed check, under the name that it adds to the checked one's. */
export interface Problem {
  readonly member: string;
  readonly message: string;
}

const none: readonly Problem[] = [];

/** Runs validation attributes on a context's value. `owner` is the object that holds it. */
export function checkRules(
  walk: Walk,
  context: BindingContext,
  rules: readonly Validator[],
  value: Json,
  owner?: JsonObject,
): readonly Problem[] {
  if (!isKnown(walk, context)) return none;

  let problems = none;
  const displayName = context.target?.displayName ?? context.member?.target.name ?? walk.settings.parameter;
  const { type, node } = context;
  for (const rule of rules) {
    const sibling = rule.kind === "Compare" ? siblingsOf(walk, context, owner) : undefined;
    const verdict = checkRule(rule, { value, type, places: node.places, displayName, sibling }, walk.inCulture);
    if (!verdict) continue;
    const { outcome, message } = verdict;
    if (outcome === "throws") throw new Refusal(message, `Correct the [${rule.kind}] attribute on ${displayName}.`);
    if (outcome === "invalid") problems = [...problems, { member: "", message }];
    else
      walk.observations.push({ kind: "unchecked-rule", context, pairs: node.firstEntry?.pairs ?? [], detail: message });
  }
  return problems;
}

/** What only running the code would tell cannot be judged. */
function isKnown(walk: Walk, context: BindingContext): boolean {
  const { computed, initialUnknown } = context.member?.property ?? {};
  if (computed || (initialUnknown && !context.node.providers)) return false;
  return context.type.kind !== "unknown" || staysNull(walk, context);
}

/** A class that is not described, such as `SelectList`, is null if nothing is posted and no binder of its own fills it. */
function staysNull({ model }: Walk, { type, member, node, parent }: BindingContext): boolean {
  const owner = parent?.type.kind === "class" ? parent.type.name : undefined;
  if (!member?.target.nonNullable || member.target.source || node.providers) return false;
  if (/^I?FormCollection$/.test(typeName(type))) return false;
  return !model.notes.some(
    (note) => note.code === "custom-binder" && note.class === owner && note.member === member.target.name,
  );
}

function siblingsOf({ model }: Walk, { parent }: BindingContext, owner: JsonObject = {}): Subject["sibling"] {
  const properties = parent?.type.kind === "class" ? model.classes[parent.type.name]?.properties : undefined;
  return (name) => {
    const other = properties?.find((property) => property.name === name);
    return other && { value: getOwn(owner, name) ?? null, type: other.type, displayName: other.displayName ?? name };
  };
}

export function classValidatorOf({ settings }: Walk, { type }: Pick<BindingContext, "type">) {
  return type.kind === "class" ? getOwn(settings.validate, type.name) : undefined;
}

/** Runs what stands in for `IValidatableObject.Validate`. */
export function checkClass(walk: Walk, context: BindingContext, value: Json): readonly Problem[] {
  const validate = classValidatorOf(walk, context);
  if (!validate || value === null) return none;
  return [...(validate(clone(value) as JsonObject) ?? [])].flatMap((problem) => {
    const { message, members } = typeof problem === "string" ? { message: problem, members: [] } : problem;
    return (members?.length ? members : [""]).map((member) => ({ member, message }));
  });
}
