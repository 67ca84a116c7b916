import type { TypeReference } from "../model/index.js";
import { typeName } from "../model/type-traits.js";
import type { Member } from "./shapes.js";
import type { Walk } from "./walk.js";

/** An unknown type, or a collection of one, whose items and their number are the work of a binder that is not run. */
export function bindsUnknowably(type: TypeReference): boolean {
  if (type.kind === "collection") return bindsUnknowably(type.element);
  return type.kind === "dictionary" ? bindsUnknowably(type.value) : type.kind === "unknown";
}

/** A tuple is never null, and the form collection is always bound. */
const neverLeftNull = /^(\(.*\)|I?FormCollection)$/;

/** Whether a member of an unknown type may have a value although nothing is posted under its name. */
export function needsNoPost({ model }: Walk, { target, ownerName }: Member): boolean {
  if (target.source || neverLeftNull.test(typeName(target.type))) return true;
  return model.notes.some(
    (note) => note.code === "custom-binder" && note.class === ownerName && note.member === target.name,
  );
}
