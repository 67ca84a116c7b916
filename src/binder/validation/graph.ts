import { getOwn, isObject, type JsonObject } from "../json.js";
import type { Target, TypeReference } from "../model/index.js";
import { isSimple, typeName } from "../model/type-traits.js";
import { Refusal } from "../refusal.js";
import { fold } from "../request/fold.js";
import { type KeyNode, missingNode } from "../request/key-tree.js";
import type { Json } from "../types.js";
import type { Bound } from "../walk/bind-model.js";
import { BindingContext } from "../walk/binding-context.js";
import { childrenOf } from "../walk/children.js";
import type { Shape } from "../walk/shapes.js";
import type { Walk } from "../walk/walk.js";
import { checkClass, checkRules, type Problem } from "./check.js";
import { RuleBook } from "./rule-book.js";

/** ASP.NET Core's validation: one pass over all that the model holds, posted or not. */
export function validateGraph(walk: Walk, root: BindingContext, model: Bound): void {
  const pass = new Pass(walk);
  if (model !== undefined) {
    pass.visit(root, model, 0);
  } else if (pass.book.rulesOf(root.target)[0]?.kind === "Required") {
    const key = root.key || walk.settings.parameter;
    pass.visit(
      new BindingContext(undefined, root.type, key, "", walk.root.descend(fold(key)), 0, root.target),
      null,
      0,
    );
  }
}

/** One entry that awaits validation outweighs any number of errors. */
const isInvalid = (node: KeyNode) => node.invalid > 0 && node.unvalidated === 0;

class Pass {
  readonly book: RuleBook;

  constructor(private readonly walk: Walk) {
    this.book = new RuleBook(walk);
  }

  /** Tells whether the value is valid. `above` counts the objects that hold it. */
  visit(context: BindingContext, value: Json, above: number, owner?: JsonObject): boolean {
    const { type, target, node } = context;
    const { state, settings } = this.walk;
    const depth = value === null ? above : above + 1;
    if (depth > settings.limits.depth) throw tooDeep(context, settings.limits.depth);
    const isExempt = context.parent && target?.validateNever;
    if (state.isFull || isExempt || !this.#needsVisit(type, target, node)) return this.#skip(node);

    const arePartsValid = value === null || isSimple(type) || this.#visitParts(context, value, depth);
    return arePartsValid && !state.isFull && this.#validate(context, value, owner);
  }

  #needsVisit(type: TypeReference, target: Target | undefined, node: KeyNode): boolean {
    return this.book.hasRules(type, target) || isInvalid(node);
  }

  #skip(node: KeyNode): boolean {
    this.walk.state.acceptAll(node);
    return !this.walk.state.isFull;
  }

  #visitParts(context: BindingContext, value: Json, depth: number): boolean {
    const { walk } = this;
    if (context.type.kind === "class" && isObject(value) && !walk.settings.inferred) {
      return this.#visitMembers(context, walk.shapes.of(context.type), value, depth);
    }
    let isValid = true;
    for (const child of childrenOf(walk, context, value))
      if (!this.visit(child.context, child.value, depth)) isValid = false;
    return isValid;
  }

  #visitMembers(context: BindingContext, shape: Shape, instance: JsonObject, depth: number): boolean {
    if (shape.isConstructed) checkRecord(shape);
    const isAtLimit = depth >= this.walk.settings.limits.depth;
    let isValid = true;
    for (const member of shape.members) {
      const { target, property } = member;
      const node = context.peek(member);
      const value = getOwn(instance, property.name) ?? null;
      // Most properties have no rules, or hold nothing that has any, and are spared the cost of a context.
      const isEmpty = value === null && node === missingNode && !this.book.rulesOf(target).length;
      const needsContext = isAtLimit || (!isEmpty && this.#needsVisit(target.type, target, node));
      const passes = needsContext ? this.visit(context.of(member), value, depth, instance) : this.#skip(node);
      isValid &&= passes;
    }
    return isValid;
  }

  #validate(context: BindingContext, value: Json, owner?: JsonObject): boolean {
    const { walk } = this;
    if (context.node.validity !== "invalid") {
      this.#report(context, checkRules(walk, context, this.book.rulesOf(context.target), value, owner));
      this.#report(context, checkClass(walk, context, value));
    }
    if (isInvalid(context.node)) return false;
    walk.state.accept(context.node);
    return true;
  }

  #report(context: BindingContext, problems: readonly Problem[]): void {
    for (const { member, message } of problems) this.walk.state.addError(context.below(member), message);
  }
}

function checkRecord(shape: Shape): void {
  const name = shape.members.find(({ target, property }) => target !== property && property.validators)?.target.name;
  if (!name) return;
  throw new Refusal(
    `Record type '${shape.name}' has validation metadata defined on property '${name}' that will be ignored. '${name}' ` +
      "is a parameter in the record primary constructor and validation metadata must be associated with the constructor parameter.",
    `Put the attributes of ${name} on the record's parameter, without "property:".`,
  );
}

function tooDeep({ type, key }: BindingContext, limit: number): Refusal {
  return new Refusal(
    `ValidationVisitor exceeded the maximum configured validation depth '${limit}' when validating type '${typeName(type)}'.`,
    `Nest less deeply than ${key}, or raise MvcOptions.MaxValidationDepth.`,
  );
}
