import type { CollectionName, Value } from "../../model/index.js";
import type { Expression } from "../syntax/expressions.js";
import { memberNameOf } from "../types/accessors.js";
import { isComputed, type Member, membersOf } from "../types/members.js";
import type { DeclaredType, Program, Scope } from "../types/type.js";
import { createdCollection, setsComparer } from "./collections.js";
import { defaultOf, evaluate, fill } from "./evaluate.js";

/** An object while its initialisers and constructor run. */
export class Instance {
  /** The kind of collection last given to each property. */
  readonly collections = new Map<string, CollectionName>();
  /** The properties that were given a collection with a comparer. */
  readonly withComparer = new Set<string>();
  /** Its constructor has statements that are not followed. */
  runsOtherCode = false;
  readonly #members: ReadonlyMap<string, Member>;
  readonly #byField = new Map<string, Member>();
  readonly #values = new Map<string, Value | undefined>();

  /** Starts from `known` values, or else from each type's default. */
  constructor(type: DeclaredType, program: Program, known?: ReadonlyMap<string, Value>) {
    this.#members = membersOf(type, program);
    for (const [name, member] of this.#members) {
      if (!member.storage) continue;
      this.#byField.set(member.storage.field, member);
      this.#values.set(name, known ? known.get(name) : defaultOf(member.type, program));
    }
  }

  get(name: string): Value | undefined {
    return this.#values.get(name);
  }

  /** Its public properties, as far as they are known. */
  get value(): Value {
    const shown = [...this.#members.values()].filter(
      (member) => member.visible && !isComputed(member) && this.#isShown(member),
    );
    const entries = shown.map(({ name }) => [name, this.get(name)] as const);
    return Object.fromEntries(entries.filter((entry): entry is [string, Value] => entry[1] !== undefined));
  }

  /** A type that is not described may be a struct, unless it is known to be a class. */
  #isShown({ type }: Member): boolean {
    return type.kind !== "unknown" || type.reference === true;
  }

  /** The property of this name, or the one that a field of this name backs. */
  member(name: string): Member | undefined {
    return this.#members.get(name) ?? this.#byField.get(name);
  }

  set(name: string, expression: Expression, scope: Scope): void {
    const member = this.member(name);
    if (!member?.storage) return;
    const type =
      member.type.kind === "collection" && member.storedType.kind === "collection" ? member.storedType : member.type;
    this.#values.set(member.name, evaluate(expression, type, scope));
    if (setsComparer(expression)) this.withComparer.add(member.name);
    if (type.kind === "collection") this.collections.set(member.name, createdCollection(expression, type, scope));
  }

  /** Carries out `Name = value` or `Name = { … }`. False if the item is neither. */
  assign(item: Expression, scope: Scope): boolean {
    if (item.kind !== "binary" || item.operator !== "=") return false;
    const name = memberNameOf(item.left);
    if (name === undefined) return false;
    const member = this.member(name);
    if (member && item.right.kind === "braces") {
      const { items } = item.right;
      this.#values.set(
        member.name,
        scope.program.meter.nested(() => fill(this.get(member.name), member.type, items, scope)),
      );
    } else this.set(name, item.right, scope);
    return true;
  }

  forget(name: string): void {
    const member = this.member(name);
    if (member) this.#values.set(member.name, undefined);
  }

  forgetAll(): void {
    for (const name of this.#values.keys()) this.#values.set(name, undefined);
  }

  /** Gives lazy properties what their getters would make. */
  fillLazyProperties(): void {
    for (const { name, storage, scope } of this.#members.values()) {
      if (storage?.fallback && this.get(name) === null) this.set(name, storage.fallback, scope);
    }
  }
}
