import { getOwn, type JsonObject } from "../json.js";
import type { Validator } from "../model/index.js";
import { allowsNull } from "../model/type-traits.js";
import type { KeyNode } from "../request/key-tree.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Member, Shape } from "../walk/shapes.js";
import type { Walk } from "../walk/walk.js";
import { checkClass, checkRules, hasClassRules, type Problem } from "./check.js";

const noRules: readonly Validator[] = [];
const isRequired = (rule: Validator) => rule.kind === "Required";

/** MVC 5's validation: each object that the binder entered, when it is done, and only one level deep. */
export function validateObject(
  walk: Walk,
  context: BindingContext,
  shape: Shape,
  instance: JsonObject,
  nulled?: ReadonlySet<Member>,
): void {
  if (walk.settings.inferred) return;
  let passes = true;
  for (const member of shape.members) {
    const { type, name, unknownRules, validators = noRules } = member.property;
    const value = nulled?.has(member) ? null : getOwn(instance, name);
    const lacksValue = value === null && !allowsNull(type, walk.model);
    if (!validators.length && !unknownRules && !lacksValue && !hasClassRules(walk, type)) continue;

    const child = context.of(member);
    const required = validators.find(isRequired) ?? (lacksValue ? { kind: "Required" } : undefined);
    // A null that was just bound meets [Required] first, which leaves no room for other errors.
    const rules = required && value === null && !member.barrier && child.node.providers ? [required] : validators;
    const problems = checkRules(walk, child, rules, value, instance);
    const classProblems = checkClass(walk, child, value);
    if (!problems.length && !classProblems.length) continue;
    report(walk, child, problems.concat(classProblems));
    passes = false;
  }
  if (passes && hasClassRules(walk, context.type)) report(walk, context, checkClass(walk, context, instance));
}

/** A name that already has an error at or below it gets no more. */
function report({ state }: Walk, context: BindingContext, problems: readonly Problem[]): void {
  const isClean = (node: KeyNode) => (node.parent ? !node.invalid : node.validity !== "invalid");
  const fresh = problems.map(({ member, message }) => ({ name: context.below(member), message }));
  for (const { name, message } of fresh.filter(({ name }) => isClean(name.node))) state.addError(name, message);
}
