import { clone, getOwn, isObject, type JsonObject, setOwn } from "../json.js";
import type { Property } from "../model/index.js";
import { allowsNull, isArray, isSimple, isUpload, type ObjectType } from "../model/type-traits.js";
import { deepestNesting } from "../refusal.js";
import type { Json } from "../types.js";
import { type Bound, bindModel } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import type { Barrier } from "./causes.js";
import type { Member, Shape } from "./shapes.js";
import { uncheckedBecause } from "./unchecked-rules.js";
import { isLeftUnknown } from "./unknown-types.js";
import type { Walk } from "./walk.js";

const noSuchName = { kind: "no-such-name" } as const;

export function bindObject(walk: Walk, context: BindingContext, type: ObjectType, current: Json): Bound {
  const { rules } = walk;
  const shape = walk.shapes.of(type);
  walk.stop(context, noSuchName);
  const members = bindableMembers(walk, context, shape);
  // A name that no member takes may be that of an inherited property.
  const mayBindInherited = shape.hasUnknownBase && context.node.hasNamesBelow;
  const exists = mayBindInherited ? "yes" : rules.objectExists(walk, context, members);
  if (exists === "no") return undefined;

  const instance = isObject(current) && !shape.isConstructed ? current : create(walk, context, shape);
  let nulled: Set<Member> | undefined;
  let missing: Member[] | undefined;
  let isFound = false;
  for (const member of members) {
    const value = bindMember(walk, context, member, instance);
    if (value !== undefined) isFound = true;
    else if (member.missing && rules.reportsMissingLast) missing = [...(missing ?? []), member];
    else if (member.missing) reportMissing(walk, context.of(member));
    if (value === null && getOwn(instance, member.property.name) !== null) {
      nulled = (nulled ?? new Set()).add(member);
    }
  }
  if (!isFound && exists === "if-a-member-binds") return undefined;
  if (!isFound && !context.parent && !members.some((member) => member.missing)) rules.onEmptyTopLevel?.(walk, context);
  if (missing) for (const member of missing) reportMissing(walk, context.of(member));
  rules.validateObject?.(walk, context, shape, instance, nulled);
  return instance;
}

function reportMissing(walk: Walk, context: BindingContext): void {
  // The binder of an unknown type may find a value anywhere.
  if (context.type.kind === "unknown") walk.skipRule("The need for a value", context, uncheckedBecause.code);
  else walk.reject(context, context.member?.missing ?? "");
}

function bindableMembers(walk: Walk, context: BindingContext, shape: Shape): readonly Member[] {
  if (walk.settings.inferred) return walk.shapes.postedMembers(shape, context);
  if (shape.isOpen && !context.filter) return shape.members;
  return withoutBarred(walk, context, shape);
}

function withoutBarred(walk: Walk, context: BindingContext, shape: Shape): readonly Member[] {
  return shape.members.filter((member) => {
    const barrier = barrierOf(walk, context, shape, member);
    if (barrier && context.node.providers) walk.stop(context.of(member), { kind: "barred", barrier });
    return !barrier;
  });
}

function barrierOf(
  { rules }: Walk,
  context: BindingContext,
  { description }: Shape,
  member: Member,
): Barrier | undefined {
  const isFiltered = [context.filter, description.bind].some(
    (list) => list && rules.filtersOut?.(list, member.target.name),
  );
  return member.barrier ?? (isFiltered ? "filtered" : undefined);
}

function create(walk: Walk, context: BindingContext, shape: Shape): JsonObject {
  if (walk.settings.inferred) return {};
  if (!shape.isConstructed) walk.rules.checkCreatable?.(context, shape.description);
  return walk.shapes.create(shape);
}

/** A value or list that is not posted stays as it is, so it is spared the cost of a context, unless that is too deep. */
function staysAsItIs({ rules, settings }: Walk, owner: BindingContext, member: Member): boolean {
  const { target, property } = member;
  const { type } = target;
  if (!rules.updatesInPlace || target !== property || owner.peek(member).providers) return false;
  const isPlain = isSimple(type) || (type.kind === "collection" && !isUpload(type));
  return isPlain && member.postedName !== "" && owner.depth + 1 < Math.min(settings.limits.depth, deepestNesting);
}

function bindMember(walk: Walk, owner: BindingContext, member: Member, instance: JsonObject): Bound {
  if (staysAsItIs(walk, owner, member)) {
    walk.countVisit();
    return undefined;
  }
  const context = owner.of(member);
  const { rules, shapes } = walk;
  const { property, target } = member;
  const isParameter = target !== property;
  const isReused = rules.updatesInPlace && !isParameter && (rules.refillsArrays || !isArray(context.type));
  const current = isReused ? currentValue(walk, instance, property) : null;
  const mark = walk.bound.length;
  const isReadable = context.providers !== 0;
  if (!isReadable) walk.stop(context, { kind: "barred", barrier: "not-form" });
  const value = isReadable ? bindModel(walk, context, current) : undefined;

  if (value !== undefined && member.hasOwnCode) walk.skipRule("Custom code", context, uncheckedBecause.code);

  if (isLeftUnknown(context, value)) {
    delete instance[property.name];
  } else if (isParameter) {
    const argument = value ?? clone(member.fallback ?? shapes.defaultOf(context.type));
    if (!property.computed) setOwn(instance, property.name, argument);
  } else if (value === undefined) {
    if (!rules.updatesInPlace && !walk.settings.inferred)
      setOwn(instance, property.name, shapes.defaultOf(context.type));
  } else if (member.readOnly && value !== current) {
    walk.undo(mark, context, { kind: "barred", barrier: member.readOnly });
  } else if (value !== null || allowsNull(context.type, walk.model)) {
    setOwn(instance, property.name, value);
  }
  return value;
}

/** An unknown initial value is not null, so there is an object or collection to bind into. Its contents are unknown. */
function currentValue({ settings }: Walk, instance: JsonObject, { name, type }: Property): Json {
  const value = getOwn(instance, name);
  if (value !== undefined || settings.inferred) return value ?? null;
  if (type.kind === "collection") return isArray(type) ? null : [];
  return type.kind === "class" || type.kind === "dictionary" ? {} : null;
}
