import type { JsonObject } from "../json.js";
import { getOwn, isObject } from "../json.js";
import type { ObjectType } from "../model/type-traits.js";
import type { Json } from "../types.js";
import type { BindingContext } from "./binding-context.js";
import { rowStep } from "./row-step.js";
import type { Walk } from "./walk.js";

/** A class for the reason given at `BindingContext`. */
export class Child {
  constructor(
    readonly context: BindingContext,
    /** Undefined where only the server knows it. */
    readonly value: Json | undefined,
    /** Its key, in a dictionary. */
    readonly name?: string,
  ) {}
}

/**
 * The parts of a bound value, under the names that they were bound from, or else the names that they would have had.
 * The entries of a dictionary that was not posted in the short form are pairs.
 */
export function childrenOf(walk: Walk, context: BindingContext, value: Json | undefined): Child[] {
  const { type } = context;
  if (type.kind === "collection" && Array.isArray(value)) {
    // Where two keys of a dictionary convert alike, one value is met under both names.
    const known = walk.rows.get(value);
    const rows = known?.[0]?.context.parent?.node === context.node ? known : undefined;
    return value.map((item, at) => new Child(rows?.[at]?.context ?? context.item(type.element, rowStep(at)), item));
  }
  if (!isObject(value)) return [];
  if (type.kind === "dictionary") {
    const pair = { kind: "pair", key: type.key, value: type.value } as const;
    const rows =
      walk.rows.get(value) ??
      Object.keys(value).map((name, at) => ({ name, context: context.item(pair, rowStep(at)) }));
    return rows.map(({ context: row, name = "" }) => {
      const entry = getOwn(value, name) ?? null;
      return new Child(row, row.type === type.value ? entry : { Key: name, Value: entry }, name);
    });
  }
  if (type.kind !== "class" && type.kind !== "pair") return [];
  return memberContexts(walk, context, type, value).map(
    (child) => new Child(child, getOwn(value, child.member?.property.name ?? "")),
  );
}

function memberContexts(walk: Walk, context: BindingContext, type: ObjectType, value: JsonObject): BindingContext[] {
  if (context === walk.page?.context) return walk.page.children;
  const shape = walk.shapes.of(type);
  const members = walk.settings.inferred
    ? walk.shapes.postedMembers(shape, context).filter(({ property }) => Object.hasOwn(value, property.name))
    : shape.members.filter(({ property }) => !property.computed);
  return members.map((member) => context.of(member));
}
