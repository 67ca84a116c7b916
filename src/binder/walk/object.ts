import { clone, getOwn, isObject, type JsonObject, setOwn } from "../json.js";
import { allowsNull, isArray, isSimple, isUpload, type ObjectType } from "../model/type-traits.js";
import { deepestNesting } from "../refusal.js";
import type { Json } from "../types.js";
import { type Bound, bindModel } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import type { Barrier } from "./causes.js";
import type { Member, Shape } from "./shapes.js";
import type { Walk } from "./walk.js";

const noSuchName = { kind: "no-such-name" } as const;

export function bindObject(walk: Walk, context: BindingContext, type: ObjectType, current: Json): Bound {
  const { rules } = walk;
  const shape = walk.shapes.of(type);
  const members = bindableMembers(walk, context, shape);
  const exists = rules.objectExists(walk, context, members);
  if (exists === "no") return undefined;

  const instance = isObject(current) && !shape.isConstructed ? current : create(walk, context, shape);
  let nulled: Set<Member> | undefined;
  let missing: Member | undefined;
  let isFound = false;
  for (const member of members) {
    const value = bindMember(walk, context, member, instance);
    if (value !== undefined) isFound = true;
    else if (member.missing && rules.firstErrorRefuses) missing ??= member;
    else if (member.missing) walk.reject(context.of(member), member.missing);
    if (value === null && getOwn(instance, member.property.name) !== null) {
      nulled = (nulled ?? new Set()).add(member);
    }
  }
  if (!isFound && exists === "if-a-member-binds") return undefined;
  if (missing?.missing) walk.reject(context.of(missing), missing.missing);
  rules.validateObject?.(walk, context, shape, instance, nulled);
  return instance;
}

function bindableMembers(walk: Walk, context: BindingContext, shape: Shape): readonly Member[] {
  walk.stop(context, noSuchName);
  if (walk.settings.inferred) return walk.shapes.postedMembers(shape, context);
  if (shape.isOpen && !context.filter) return shape.members;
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
  const current = isReused ? (getOwn(instance, property.name) ?? null) : null;
  const mark = walk.bound.length;
  const isReadable = context.providers !== 0;
  if (!isReadable) walk.stop(context, { kind: "barred", barrier: "not-form" });
  const value = isReadable ? bindModel(walk, context, current) : undefined;

  if (isParameter) {
    const argument = value ?? clone(member.fallback ?? shapes.defaultOf(context.type));
    if (!property.computed) setOwn(instance, property.name, argument);
  } else if (value === undefined) {
    if (!rules.updatesInPlace && !walk.settings.inferred)
      setOwn(instance, property.name, shapes.defaultOf(context.type));
  } else if (member.readOnly) {
    if (value !== current) walk.undo(mark, context, { kind: "barred", barrier: member.readOnly });
  } else if (value !== null || allowsNull(context.type, walk.model)) {
    setOwn(instance, property.name, value);
  }
  return value;
}
