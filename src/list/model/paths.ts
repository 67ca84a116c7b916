import { nameOf } from "../../dom/fields.js";
import { endsLike, hasPrefix, joinPath } from "../../keys/index.js";
import { closestAncestor } from "../dom/query.js";
import { INDEX_PROPERTY, OBJECT, SCOPE } from "../schema.js";
import { rowOf } from "./row.js";

/** The prefix of the row or object that an element stands in. */
export function enclosingPrefix(element: Element): string {
  const scope = closestAncestor(element, SCOPE);
  return scope?.localName === OBJECT ? pathOf(scope) : (rowOf(scope)?.prefix ?? "");
}

/** The full path of a list or an object, whose `name` is either that or relative to what it stands in. */
export function pathOf(container: Element): string {
  const name = nameOf(container);
  const prefix = enclosingPrefix(container);
  return hasPrefix(name, prefix) ? name : joinPath(prefix, name);
}

/** Whether a field holds a key of the list. A plain `Index` does only where the list has no path. */
export function isIndexName(name: string, listPath: string): boolean {
  return endsLike(joinPath(listPath, INDEX_PROPERTY), name) && (!listPath || name.includes("."));
}
