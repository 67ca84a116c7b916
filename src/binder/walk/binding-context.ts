import { joinPath } from "../../keys/index.js";
import type { BindFilter, Target, TypeReference } from "../model/index.js";
import { fold } from "../request/fold.js";
import { type Entry, type KeyNode, missingNode } from "../request/key-tree.js";
import type { Member } from "./shapes.js";

/**
 * A place in the model, together with the name that the server looks for there.
 *
 * What holds a context for each row is a class, not a literal. V8 learns to put a long-lived literal straight into its old
 * generation, from where it keeps the whole key tree alive after the binding, which doubles the time of a large form.
 */
export class BindingContext {
  /** Stands in for the name's values, while one of several is bound as an item. */
  only: Entry | undefined = undefined;
  /** The `[Bind]` lists of the parameter. */
  filter: BindFilter | undefined = undefined;
  readonly depth: number;
  // Most keys and many paths are never asked for, so they are joined on demand.
  private knownKey: string | undefined = undefined;
  private knownPath: string | undefined = undefined;

  constructor(
    readonly parent: BindingContext | undefined,
    readonly type: TypeReference,
    /** What it adds to its parent's key and path. For a top-level model, the whole of them. */
    private readonly keyStep: string,
    private readonly pathStep: string,
    readonly node: KeyNode,
    /** The value providers to ask, as bits. */
    readonly providers: number,
    /** Absent for an item of a collection. */
    readonly target?: Target,
    /** Absent for the root too. */
    readonly member?: Member,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** As ModelState spells it: `order.Lines[a7].Sku`. */
  get key(): string {
    this.knownKey ??= this.parent ? this.parent.key + this.keyStep : this.keyStep;
    return this.knownKey;
  }

  /** As `Field.path` spells it: `Lines[0].Sku`. */
  get path(): string {
    if (this.knownPath === undefined) {
      const above = this.parent?.path;
      this.knownPath = above ? above + this.pathStep : this.pathStep.replace(/^\./, "");
    }
    return this.knownPath;
  }

  /** Whether `key` is not empty, without joining it. */
  get hasKey(): boolean {
    return this.node.parent !== undefined;
  }

  /** The node of a member's name, only to be read: most members are not posted, and are spared a node of their own. */
  peek(member: Member): KeyNode {
    if (!member.isOneStep) return this.nodeOf(member);
    return this.node.existingChild(this.hasKey ? member.foldedStep : member.foldedName) ?? missingNode;
  }

  private nodeOf(member: Member): KeyNode {
    const step = this.hasKey ? member.foldedStep : member.foldedName;
    return member.isOneStep ? this.node.child(step) : this.node.descend(step);
  }

  of(member: Member): BindingContext {
    const { target } = member;
    const step = this.hasKey ? member.step : member.postedName;
    const providers = member.providers ?? this.providers;
    const context = new BindingContext(
      this,
      target.type,
      step,
      member.pathStep,
      this.nodeOf(member),
      providers,
      target,
      member,
    );
    context.filter = target.bind;
    return context;
  }

  /** The item that is posted under this name followed by `suffix`, and whose path goes on with `pathStep`. */
  item(type: TypeReference, suffix: string, pathStep = suffix): BindingContext {
    const node = this.node.descend(fold(suffix));
    return new BindingContext(this, type, suffix, pathStep, node, this.providers);
  }

  /** The same place, as another type or under another spelling of its name. */
  with({ type = this.type, key = this.key }: Partial<Pick<BindingContext, "type" | "key">>): BindingContext {
    const context = new BindingContext(
      this.parent,
      type,
      this.keyStep,
      this.pathStep,
      this.node,
      this.providers,
      this.target,
      this.member,
    );
    context.filter = this.filter;
    context.only = this.only;
    context.knownKey = key;
    return context;
  }

  /** A top-level model that fell back to the empty prefix has some of its errors under its own name. */
  named(root: KeyNode, name: string): BindingContext {
    if (this.key || this.target?.bindName !== undefined) return this;
    const node = root.descend(fold(name));
    return new BindingContext(undefined, this.type, name, this.path, node, this.providers, this.target, this.member);
  }

  /** The name that a `ValidationResult` or a collection's index adds to this one. */
  below(name: string): Pick<BindingContext, "key" | "node"> {
    const key = joinPath(this.key, name);
    return { key, node: this.node.descend(fold(key.slice(this.key.length))) };
  }
}
