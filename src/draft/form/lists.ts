import { formOf, nameOf } from "../../dom/fields.js";
import { closest, contains, findAll, parentOf, rootOf } from "../../dom/safe.js";
import { hasPrefix, joinPath, lastKey, relativePath } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { DELETED, LIST, OBJECT, ROW } from "../schema.js";
import type { ListScope, Scope } from "./scope.js";

/** The lists in a form, and those elsewhere whose fields are tied to it by `form=`. */
export function listsOf(form: HTMLFormElement): BoundListElement[] {
  const tiedField = (list: Element) =>
    list.querySelector("[form]") ?? list.querySelector("template")?.content.querySelector("[form]");
  const elsewhere = findAll<BoundListElement>(rootOf(form), LIST).filter((list) => {
    const field = !contains(form, list) && tiedField(list);
    return field && formOf(field) === form;
  });
  return [...findAll<BoundListElement>(form, LIST), ...elsewhere];
}

export function newScope(element: HTMLElement, prefix = "", list?: ListScope): Scope {
  const key = list ? lastKey(prefix) : "";
  const deleted = !!list && element.hasAttribute(DELETED);
  return { element, prefix, key, list, deleted, controls: new Map(), lists: new Map() };
}

/** Adds lists, which are in page order, and their rows to a scope. Gives the scope of each row, and its own. */
export function addLists(top: Scope, elements: BoundListElement[]): Map<Element | null, Scope> {
  const scopes = new Map<Element | null, Scope>([[top.element, top]]);
  for (const element of elements) {
    const owner = scopes.get(closest(element, ROW)) ?? top;
    const path = pathOf(element, owner);
    const name = freeName(relativePath(path, owner.prefix) ?? path, owner);
    const list: ListScope = { element, path, name, indexMode: indexModeOf(element), rows: [] };
    list.rows = findAll(element, ROW).flatMap((row) => readRow(row, list) ?? []);
    for (const row of list.rows) scopes.set(row.element, row);
    owner.lists.set(name, list);
  }
  return scopes;
}

function readRow(element: HTMLElement, list: ListScope): Scope | undefined {
  if (closest(element, LIST) !== list.element) return undefined;
  try {
    return newScope(element, list.element.prefixOf(element), list);
  } catch {
    // The list leaves this row alone, as it does where its markup is faulty. Its fields count as ordinary ones.
    return undefined;
  }
}

/** The name of a list or an object is its full path, or is relative to the row or object around it. */
function pathOf(container: Element, owner: Scope): string {
  const parent = parentOf(container);
  const around = parent && closest(parent, `${OBJECT},${ROW}`);
  const prefix = around?.localName === OBJECT ? pathOf(around, owner) : owner.prefix;
  const name = nameOf(container);
  return hasPrefix(name, prefix) ? name : joinPath(prefix, name);
}

/** A list that finds its mode from the markup writes it into the attribute. */
function indexModeOf(list: Element): ListScope["indexMode"] {
  const mode = list.getAttribute("index");
  return mode === "keyed" || mode === "none" ? mode : "sequential";
}

/** Keyed lists may share a name. */
function freeName(name: string, owner: Scope): string {
  return owner.lists.has(name) ? freeName(`${name}+`, owner) : name;
}
