import { impliedRequiredRule } from "../model/description.js";
import type { TypeReference } from "../model/index.js";
import { typeName } from "../model/type-traits.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import type { Member } from "./shapes.js";
import { uncheckedBecause } from "./unchecked-rules.js";
import type { Walk } from "./walk.js";

/** An unknown type, or a collection of one, whose items and their number are the work of a binder that is not run. */
export function holdsUnknownType(type: TypeReference): boolean {
  if (type.kind === "collection") return holdsUnknownType(type.element);
  if (type.kind === "dictionary") return holdsUnknownType(type.key) || holdsUnknownType(type.value);
  return type.kind === "unknown";
}

/** Whether the walk cannot even tell which items a collection has. Numbered rows it can follow, whatever their type. */
export function hidesItsItems({ type, node }: BindingContext): boolean {
  if (type.kind === "dictionary") return type.key.kind === "unknown";
  return type.kind === "collection" && type.element.kind === "unknown" && node.firstEntry !== undefined;
}

/** A tuple is never null, and the form collection is always bound. */
const neverLeftNull = /^(\(.*\)|I?FormCollection)$/;

/** Whether a member of an unknown type may have a value although nothing is posted under its name. */
function needsNoPost({ target: { source, unknownRules }, hasOwnBinder }: Member, name: string): boolean {
  const mayBeValueType = unknownRules?.includes(impliedRequiredRule) === true;
  return hasOwnBinder || mayBeValueType || source !== undefined || neverLeftNull.test(name);
}

/** Whether only the server knows what a property or parameter holds, once the walk has bound `value` to it. */
export function isLeftUnknown({ type, member, parent }: BindingContext, value: Bound): boolean {
  if (value !== undefined) return holdsUnknownType(type);
  // A top-level class is created even where nothing is posted for it.
  return type.kind === "unknown" && (!parent || !member || needsNoPost(member, type.name));
}

/** Notes that the binder of a context's type was not run, under the property or parameter that holds it. */
export function skipBinder(walk: Walk, context: BindingContext): void {
  let holder = context;
  while (!holder.member && holder.parent) holder = holder.parent;
  walk.skipRule(`The binder of ${typeName(context.type)}`, holder, uncheckedBecause.code);
}
