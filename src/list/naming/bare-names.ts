// Gives a prefix to names that lack one: in a row from a `foreach`, or in a partial inside a `<bound-object>`.
import { cached } from "../../collections/index.js";
import { isField, nameOf } from "../../dom/fields.js";
import { endsLike, hasPrefix, idFromName, joinPath, relativePath, shapeOf, withoutEmptyKey } from "../../keys/index.js";
import { idOf } from "../dom/attributes.js";
import { fieldsIn, pathIn } from "../dom/fields.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { enclosingPrefix, isIndexName, pathOf } from "../model/paths.js";
import type { Row } from "../model/row.js";
import { ANTIFORGERY, INDEX, MESSAGE_FOR, OBJECT, ROW } from "../schema.js";
import { idTest } from "./move-prefix.js";
import { rename } from "./rename.js";
import { shareRules } from "./shared-rules.js";

const NESTED = `${ROW},${OBJECT},template`;
const SEPARATORS = ["-", "_"];

/** The new name for one that lacks its prefix. */
type Prefixer = (name: string, holder: Element) => string | undefined;

/** Repairs a row whose names are bare, or start with the loop's variable. Tells whether it found any. */
export function prefixRow(change: Change, { element, list, prefix }: Row): boolean {
  const { path } = list;
  // A partial inherits the prefix of the view around it.
  const inherited = enclosingPrefix(list.element);
  const localPart = (name: string) => relativePath(name, inherited) ?? name;
  const everything = renamableElements(element);

  const loopVariable = list.setting("item");
  const replaceLoopVariable: Prefixer = (name) =>
    loopVariable && hasPrefix(localPart(name), loopVariable)
      ? prefix + localPart(name).slice(loopVariable.length)
      : undefined;
  if (addPrefix(change, list.element, everything, replaceLoopVariable, shapeOf(path))) return true;

  const ownElements = new Set(renamableElements(element, NESTED));
  // A group across rows has the prefix of the row around its list, not of its own row.
  const takesRowPrefix = (found: Element) =>
    found.hasAttribute(INDEX) ? !ownElements.has(found) : ownElements.has(found);
  const prefixBareName: Prefixer = (name, holder) => {
    if (!isModelPath(name, holder) || isIndexName(name, path)) return undefined;
    // Each row may repeat the list's own name: `Tags=a&Tags=b`.
    const isListName = endsLike(path, withoutEmptyKey(name)) && (!!inherited || hasPrefix(name, path));
    if (isListName) return inherited ? path : undefined;
    return joinPath(prefix, localPart(name));
  };
  return addPrefix(change, list.element, everything.filter(takesRowPrefix), prefixBareName, shapeOf(path));
}

/** Gives a `<bound-object>`'s prefix to each of its fields that lacks it. */
export function prefixObject(change: Change, object: Element): void {
  const path = pathOf(object);
  const inherited = enclosingPrefix(object);
  const prefixer: Prefixer = (name, holder) => {
    const localPart = relativePath(name, inherited) ?? name;
    // A field may be named like its object, as the street line of an address often is.
    const isBelowObject = !!relativePath(joinPath(inherited, localPart), path);
    const repaired = joinPath(isBelowObject ? inherited : path, localPart);
    return isModelPath(name, holder) && !holder.hasAttribute(INDEX) && repaired !== name ? repaired : undefined;
  };
  // Nothing names the partial, but two uses of it hold the same fields.
  const partial = fieldsIn(object).map(nameOf).join();
  if (addPrefix(change, object, renamableElements(object, NESTED), prefixer, partial)) change.arrived.add(object);
}

/** Whether the path belongs to a field or its message, rather than to an icon, a slot or the framework. */
function isModelPath(path: string, element: Element): boolean {
  return !!path && path !== ANTIFORGERY && (isField(element) || element.hasAttribute(MESSAGE_FOR));
}

/** Prefixes names and the ids made from them. Tells whether there were any. */
function addPrefix(
  change: Change,
  container: Element,
  elements: Element[],
  newName: Prefixer,
  partial: string,
): boolean {
  const stems = new Map<string, string>();
  for (const element of elements) {
    const path = pathIn(element);
    const repaired = newName(path, element);
    if (repaired) stems.set(idFromName(path), idFromName(repaired));
  }
  if (!stems.size) return false;

  // An id such as `Name-hint` may be one outside the row, so only those in the row follow.
  const newIds = new Map(stems);
  for (const id of elements.map(idOf)) {
    const stem = [...stems.keys()].find(
      (start) => id.startsWith(start) && SEPARATORS.includes(id.charAt(start.length)),
    );
    if (stem) cached(newIds, id, () => stems.get(stem) + id.slice(stem.length));
  }
  shareRules(change, elements.filter(isField), partial);
  rename(change, elements, { container, newName, newId: (id) => newIds.get(id), hasId: idTest(elements) });
  return true;
}
