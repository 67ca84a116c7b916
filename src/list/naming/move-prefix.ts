import { isPlainPath, moveId, movePath } from "../../keys/index.js";
import { idOf } from "../dom/attributes.js";
import type { Renaming } from "./renaming.js";

/** Moves the paths in these elements from one prefix to another, along with the ids that were made from them. */
export function movePrefix(container: Element, elements: Element[], from: string, to: string): Renaming {
  const newName = (name: string) => movePath(name, from, to);
  return {
    container,
    newName,
    // A dictionary's key is the user's text, and must not become part of a selector or a script.
    newPath: isPlainPath(to) ? newName : undefined,
    newId: moveId(from, to),
    hasId: idTest(elements),
  };
}

/** Tells whether one of the elements has an id. Most renamings never ask, so the ids are read on first use. */
export function idTest(elements: Element[]): (id: string) => boolean {
  let ids: Set<string> | undefined;
  return (id) => {
    ids ??= new Set(elements.map(idOf));
    return ids.has(id);
  };
}
