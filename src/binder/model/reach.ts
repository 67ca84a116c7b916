import type { ClassDescription, ModelDescription, Target } from "./description.js";
import type { TypeReference } from "./type-reference.js";

/** The classes that values of some types can hold, by name. */
export function classesWithin(types: readonly TypeReference[], model: ModelDescription): Map<string, ClassDescription> {
  const found = new Map<string, ClassDescription>();
  const pending = [...types];
  for (const type of pending) {
    if (type.kind === "collection") pending.push(type.element);
    if (type.kind === "dictionary" || type.kind === "pair") pending.push(type.key, type.value);
    if (type.kind !== "class" || found.has(type.name)) continue;
    const description = model.classes[type.name] as ClassDescription;
    found.set(type.name, description);
    for (const target of targetsOf(description)) pending.push(target.type);
  }
  return found;
}

/** A class's properties, and its constructors' parameters. */
export function targetsOf({ constructors, properties }: ClassDescription): (Target & { readonly name: string })[] {
  return [...constructors.flatMap(({ parameters }) => parameters), ...properties];
}
