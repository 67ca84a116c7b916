import { getOwn, isObject, type JsonObject } from "../json.js";
import type { Target, TypeReference } from "../model/index.js";
import { isDeletedRow, rowsRuleOf } from "../model/rows-rule.js";
import { allowsNull, isSimple, typeName } from "../model/type-traits.js";
import { Refusal } from "../refusal.js";
import { type KeyNode, missingNode } from "../request/key-tree.js";
import type { Json } from "../types.js";
import type { Bound } from "../walk/bind-model.js";
import type { BindingContext } from "../walk/binding-context.js";
import { childrenOf } from "../walk/children.js";
import type { Shape } from "../walk/shapes.js";
import { uncheckedBecause } from "../walk/unchecked-rules.js";
import { isLeftUnknown } from "../walk/unknown-types.js";
import type { Walk } from "../walk/walk.js";
import { checkClass, checkRules, type Problem, passesRules, readsHeader } from "./check.js";
import { RuleBook } from "./rule-book.js";

/**
 * ASP.NET Core's validation of a top-level model: one pass over all that it holds, posted or not. `page` is the page
 * model that it is a property of.
 */
export function validateGraph(walk: Walk, top: BindingContext, model: Bound, page?: JsonObject): void {
  if (!walk.validatesGraph) return;
  const pass = new Pass(walk);
  if (isLeftUnknown(top, model) || readsHeader(top.target)) {
    pass.visit(top, undefined, 0, page);
    return;
  }
  const isNull = model === undefined || model === null;
  const isRequired = pass.book.rulesOf(top.target)[0]?.kind === "Required" || !allowsNull(top.type, walk.model);
  if (isNull && !isRequired) {
    // An unknown rule may be one that requires a value.
    checkRules(walk, top, [], null);
    if (model === null) walk.state.accept(top.node);
    return;
  }
  // A missing value is reported under its own name. The NuGet package does the same for a list without rows.
  const lacksRows = page && Array.isArray(model) && !model.length && rowsRuleOf(top.target);
  const named = model === undefined || lacksRows ? top.named(walk.root, walk.nameOf(top)) : top;
  pass.visit(named, model ?? null, 0, page);
}

/** One entry that awaits validation outweighs any number of errors. */
const isInvalid = (node: KeyNode) => node.invalid > 0 && node.unvalidated === 0;

class Pass {
  readonly book: RuleBook;

  constructor(private readonly walk: Walk) {
    this.book = new RuleBook(walk);
  }

  /** Tells whether the value is valid. It is undefined if it is unknown. `above` counts the objects that hold it. */
  visit(context: BindingContext, value: Json | undefined, above: number, owner?: JsonObject): boolean {
    const { type, target, node } = context;
    const { state, settings } = this.walk;
    const depth = value === null || value === undefined ? above : above + 1;
    if (depth > settings.limits.depth) throw tooDeep(context, settings.limits.depth);
    const isExempt = context.parent && target?.validateNever;
    if (state.isFull || isExempt || !this.#needsVisit(type, target, node)) return this.#skip(node);
    if (value === undefined) return this.#passOverUnknown(context);

    const arePartsValid = value === null || isSimple(type) || this.#visitParts(context, value, depth);
    return arePartsValid && !state.isFull && this.#validate(context, value, owner);
  }

  #needsVisit(type: TypeReference, target: Target | undefined, node: KeyNode): boolean {
    return this.book.hasRules(type, target) || isInvalid(node);
  }

  #passOverUnknown(context: BindingContext): boolean {
    const { walk, book } = this;
    checkRules(walk, context, book.rulesOf(context.target), undefined);
    if (book.hasRules(context.type, undefined)) this.#skipRulesOf(context.type, context);
    return this.#skip(context.node) && !isInvalid(context.node);
  }

  #skipRulesOf(type: TypeReference, context: BindingContext): void {
    this.walk.skipRule(`The rules of ${typeName(type)}`, context, uncheckedBecause.value);
  }

  #skip(node: KeyNode): boolean {
    this.walk.state.acceptAll(node);
    return !this.walk.state.isFull;
  }

  #visitParts(context: BindingContext, value: Json, depth: number): boolean {
    const { walk } = this;
    if (context.type.kind === "class" && isObject(value)) {
      return this.#visitMembers(context, walk.shapes.of(context.type), value, depth);
    }
    const rowsRule = rowsRuleOf(context.target);
    let isValid = true;
    for (const child of childrenOf(walk, context, value)) {
      if (rowsRule && isDeletedRow(child.value, rowsRule)) this.#skip(child.context.node);
      else if (!this.visit(child.context, child.value, depth)) isValid = false;
    }
    return isValid;
  }

  #visitMembers(context: BindingContext, shape: Shape, instance: JsonObject, depth: number): boolean {
    const { enumerates } = shape.description;
    if (enumerates) {
      if (this.book.hasRules(enumerates, undefined)) this.#skipRulesOf(enumerates, context);
      return true;
    }
    if (shape.isConstructed) checkRecord(shape);
    const isAtLimit = depth >= this.walk.settings.limits.depth;
    let isValid = true;
    for (const member of shape.members) {
      const { target, property } = member;
      const node = context.peek(member);
      const value = readsHeader(target) ? undefined : getOwn(instance, property.name);
      const needsContext = isAtLimit || this.#mayHaveProblem(target, value, node);
      const passes = needsContext ? this.visit(context.of(member), value, depth, instance) : this.#skip(node);
      isValid &&= passes;
    }
    return isValid;
  }

  /** Most properties have no rules, or pass them, and are spared the cost of a context. */
  #mayHaveProblem(target: Target, value: Json | undefined, node: KeyNode): boolean {
    if (value === null && node === missingNode && !this.book.hasOwnRules(target)) return false;
    if (!this.#needsVisit(target.type, target, node)) return false;
    if (this.walk.state.isFull || target.validateNever) return false;
    const isPlainValue = value !== undefined && isSimple(target.type) && !node.invalid && !node.childCount;
    return !isPlainValue || !passesRules(this.walk, target, this.book.rulesOf(target), value, node.places);
  }

  #validate(context: BindingContext, value: Json, owner?: JsonObject): boolean {
    const { walk } = this;
    if (context.node.validity !== "invalid") {
      const { target, type } = context;
      if (target) this.#report(context, checkRules(walk, context, this.book.rulesOf(target), value, owner));
      if (type.kind === "class") this.#report(context, checkClass(walk, context, value));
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
