import { findAll, rootOf } from "../../dom/safe.js";
import { moveId, placeholderIn } from "../../keys/index.js";
import { idOf } from "../dom/attributes.js";
import { closestAncestor, findWithin, renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { uniqueToken } from "../model/unique-token.js";
import { SCOPE } from "../schema.js";
import { keptIdsIn } from "./kept-ids.js";
import { keyedTextOf } from "./key-attributes.js";
import { rename } from "./rename.js";

/**
 * Renews the ids in a row that are not sure to be its own: all in a new row, and in any other row those that repeat.
 *
 * @param elements The part of the row to look at, if not all of it.
 */
export function makeRowIdsUnique(change: Change, row: Row, elements?: Element[]): void {
  const { element, list, token } = row;
  const isStable = list.hasStableIds;
  const kept = keptIdsIn(change, list);
  const followsName = madeFrom(row.prefix);
  const isNew = !element.isConnected;

  const needsNewId = (holder: Element) => {
    const id = idOf(holder);
    if (!id || (!kept.has(id) && (isStable ? id.includes(token) : followsName(id)))) return false;
    return (isNew && (kept.has(id) || !keyedTextOf(holder, "id"))) || isRepeated(change, element, id);
  };
  const holders = (elements ?? findWithin(element, "[id]")).filter(needsNewId);
  renewIds(change, element, holders, { container: list.element, token, elements });
}

export function makeObjectIdsUnique(change: Change, object: Element, path: string): void {
  const followsName = madeFrom(`${path}.`);
  const needsNewId = (id: string) =>
    !!id && !followsName(id) && (!object.isConnected || isRepeated(change, object, id));
  const holders = findWithin(object, "[id]").filter((holder) => needsNewId(idOf(holder)));
  renewIds(change, object, holders, { container: object, token: uniqueToken() });
}

function madeFrom(prefix: string): (id: string) => boolean {
  const move = moveId(prefix, prefix);
  return (id) => move(id) !== undefined;
}

/** Of markup that loads at once, the first holder keeps an id. Markup that comes later gives way wherever it stands. */
function isRepeated({ tree }: Change, scope: Element, id: string): boolean {
  const root = rootOf(scope);
  const holders = tree.loaded.has(tree.root) ? findAll(root, `#${CSS.escape(id)}`) : [root.getElementById(id)];
  return holders.some((holder) => holder && !scope.contains(holder));
}

interface Renewal {
  readonly container: Element;
  readonly token: string;
  /** Where the references to those ids are. The default is the whole scope. */
  readonly elements?: Element[];
}

function renewIds(change: Change, scope: Element, holders: Element[], { container, token, elements }: Renewal): void {
  // A nested row or object sees to its own ids.
  const ids = holders.filter((holder) => holder === scope || closestAncestor(holder, SCOPE) === scope).map(idOf);
  if (!ids.length) return;
  const newIds = new Map(ids.map((id) => [id, `${withoutPlaceholder(id)}-${token}`]));
  const renaming = { container, newId: (id: string) => newIds.get(id), hasId: (id: string) => newIds.has(id) };
  rename(change, elements ?? renamableElements(scope), renaming);
}

function withoutPlaceholder(id: string): string {
  const placeholder = placeholderIn(id);
  return placeholder ? id.replaceAll(placeholder, "0") : id;
}
