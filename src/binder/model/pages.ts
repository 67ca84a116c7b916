import type { ClassDescription, ModelDescription } from "./description.js";

/** The root's class, if that is a page model or a controller. */
export function pageOf({ root: { type }, classes }: ModelDescription): ClassDescription | undefined {
  const description = type.kind === "class" ? classes[type.name] : undefined;
  return description?.endpoint ? description : undefined;
}
