import type { ModelDescription } from "../model/index.js";
import { capacity, checkCapacity, Refusal } from "../refusal.js";
import type { Entry, KeyNode } from "../request/key-tree.js";
import { type ControlRole, namesOf, type PostedPair } from "../request/pairs.js";
import type { BindOptions, Limits } from "../types.js";
import { type Culture, invariantCulture, type ValueContext } from "../values/index.js";
import type { BindingContext } from "./binding-context.js";
import type { Cause, Observation } from "./causes.js";
import { ModelState } from "./model-state.js";
import type { ErrorHandler, ServerRules } from "./server-rules.js";
import { Shapes } from "./shapes.js";
import { Stops } from "./stops.js";
import { UncheckedRules } from "./unchecked-rules.js";

export interface Settings {
  readonly rules: ServerRules;
  readonly model: ModelDescription;
  /** The model was inferred, so an object has only the properties that were posted for it. */
  readonly inferred: boolean;
  readonly parameter: string;
  readonly prefix?: string;
  readonly handler?: string;
  readonly method: "get" | "post";
  readonly culture: Culture;
  readonly limits: Limits;
  readonly validate: NonNullable<BindOptions["validate"]>;
}

/** An item of a bound collection or dictionary. */
export interface Row {
  readonly context: BindingContext;
  /** Its key, in a dictionary. */
  readonly name?: string;
}

/** A page model or a controller as it was bound. */
export interface BoundPage {
  readonly context: BindingContext;
  /** Its bound properties and its handler's parameters. Each has no parent, and a prefix of its own. */
  readonly topLevels: BindingContext[];
  /** All that the result shows of it, under the names that their errors have. */
  readonly children: BindingContext[];
}

/** The state of one binding: what was posted, and what has become of it so far. */
export class Walk {
  readonly rules: ServerRules;
  readonly model: ModelDescription;
  readonly shapes: Shapes;
  readonly state: ModelState;
  readonly observations: Observation[] = [];
  readonly stops = new Stops();
  /** The names that each collection and dictionary was bound from, unless those are `[0]`, `[1]` and so on. */
  readonly rows = new Map<object, readonly Row[]>();
  /** The pairs bound so far. Its length marks a point that `undo` can go back to. */
  readonly bound: PostedPair[] = [];
  readonly inCulture: ValueContext;
  readonly invariantly: ValueContext;
  readonly missesPrefix?: (context: Pick<BindingContext, "key" | "node">) => boolean;
  /** Every value that is read has to be validated later. An inferred model has no rules, and is spared that. */
  readonly validatesGraph: boolean;
  readonly errorHandler?: ErrorHandler;
  readonly unchecked = new UncheckedRules();
  page?: BoundPage;
  #visits = 0;
  #controls = 0;

  constructor(
    readonly settings: Settings,
    readonly pairs: readonly PostedPair[],
    readonly root: KeyNode,
  ) {
    const { rules, model, culture, limits } = settings;
    this.rules = rules;
    this.model = model;
    this.validatesGraph = rules.validatesGraph === true && !settings.inferred;
    this.shapes = new Shapes(model, rules);
    this.state = new ModelState(root, rules.capsErrors ? limits.errors : Number.POSITIVE_INFINITY);
    this.invariantly = { server: rules.dialect, culture: invariantCulture, enums: model.enums };
    this.inCulture = rules.usesCulture ? { ...this.invariantly, culture } : this.invariantly;
    this.missesPrefix = rules.missedPrefixes?.(pairs);
    this.errorHandler = rules.createErrorHandler?.(this);
  }

  /** How many pairs are bound, or have another job. */
  get usedCount(): number {
    return this.bound.length + this.#controls;
  }

  /** The declared name of the property or parameter. */
  nameOf({ member }: BindingContext): string {
    return member?.target.name ?? this.settings.parameter;
  }

  /** Notes a rule on a property or parameter that cannot be run. */
  skipRule(rule: string, context: BindingContext, reason: string): void {
    const owner = context.member ? `${context.member.ownerName}.` : "";
    this.unchecked.add(`${rule} on ${owner}${this.nameOf(context)}`, reason);
  }

  visit(context: BindingContext): void {
    this.countVisit();
    checkCapacity(capacity.nesting, context.depth);
    this.rules.checkDepth?.(this, context);
  }

  countVisit(): void {
    checkCapacity(capacity.visits, ++this.#visits);
  }

  /** Whether the server finds a name at or below this one. */
  has(context: BindingContext): boolean {
    if (!context.only && !(context.node.providers & context.providers)) return false;
    if (!this.missesPrefix?.(context)) return true;
    this.stop(context, { kind: "hidden-by-sibling" });
    return false;
  }

  /** The values under exactly this name. */
  valuesAt(context: BindingContext): Entry | undefined {
    const entry = context.only ?? context.node.entry(context.providers & this.rules.valueProviders(context));
    if (!entry) return undefined;
    this.state.noteSpelling(context);
    this.#visits += entry.pairs.length - 1;
    this.rules.validateRequest?.(entry, context.target);
    return entry;
  }

  conversionFor({ source }: PostedPair, { node }: BindingContext): ValueContext {
    return source === "form" && !node.invariant ? this.inCulture : this.invariantly;
  }

  take(pair: PostedPair, context: BindingContext): void {
    if (pair.status === "bound") return;
    pair.status = "bound";
    pair.path = context.path;
    this.bound.push(pair);
  }

  /** Accounts for some pairs that are not bound. */
  leave(pairs: readonly PostedPair[], status: "unused" | "invalid", context: BindingContext, cause: Cause): void {
    for (const pair of pairs) {
      if (pair.status !== "unused") continue;
      pair.status = status;
      this.stops.add(pair, context, cause);
    }
  }

  /** Accounts for a pair that has a job other than being bound. */
  control(pair: PostedPair, role: ControlRole): void {
    if (pair.status !== "unused") return;
    pair.status = "control";
    pair.role = role;
    this.#controls++;
  }

  /** Accounts for whatever is left unbound at or below a context. */
  stop(context: BindingContext, cause: Cause): void {
    if (context.node.providers) this.stops.add(context.node, context, cause);
  }

  /** Takes back the pairs bound since a mark. */
  undo(mark: number, context: BindingContext, cause: Cause): void {
    this.release(this.bound.splice(mark), context, cause);
  }

  /** Takes back pairs that were bound, because the server throws their values away. */
  release(pairs: readonly PostedPair[], context: BindingContext, cause: Cause): void {
    for (const pair of pairs) {
      pair.status = "unused";
      pair.path = undefined;
      this.stops.add(pair, context, cause);
    }
  }

  /** Reports a binding error, which on some servers ends the request. */
  reject(context: BindingContext, message: string, pairs: readonly PostedPair[] = []): void {
    this.leave(pairs, "invalid", context, { kind: "rejected", message });
    if (this.rules.firstErrorRefuses) {
      const fix = pairs.length
        ? "Correct the value, or change the property's type."
        : `Post a field named ${context.key}.`;
      throw new Refusal(message, fix, namesOf(pairs));
    }
    if (this.errorHandler) this.errorHandler.report(context, message);
    else this.state.addError(context, message);
  }
}
