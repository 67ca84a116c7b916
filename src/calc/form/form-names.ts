import { type Field, fieldsOf, formOf, isField, nameOf } from "../../dom/fields.js";
import { closest, findAll, parentOf, type Root } from "../../dom/safe.js";
import { hasPrefix, joinPath, parsePath, rowPathsIn } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { CALC, DELETED, ROW } from "../schema.js";
import { NameNode } from "./name-tree.js";

const LIVE_ROW = `:is(${ROW}):not([${DELETED}], [${DELETED}] *)`;

/** The names in one form as they are now, and the rows and lists that they belong to. */
export class FormNames {
  readonly root = new NameNode();
  readonly #rows = new Map<Element, NameNode>();
  readonly #lists = new Map<Element, NameNode>();

  /** @param form Null for the fields of the page that belong to no form. */
  constructor(page: Root, form: HTMLFormElement | null) {
    const ownedBy = <E extends Element>(selector: string) =>
      findAll<E>(page, selector).filter((element) => formAt(element) === form);
    // Lists come first: asking one for its rows brings its names up to date.
    for (const list of ownedBy<BoundListElement>("bound-list:defined")) this.#addList(list);
    for (const row of ownedBy(`[${DELETED}]`)) {
      const node = this.#nodeOfRow(row);
      if (node) node.isDeleted = true;
    }

    const fields = form ? fieldsOf(form) : ownedBy("[name]").filter(isField);
    for (const field of [...fields, ...ownedBy<Field>(`output[name][${CALC}]`)]) this.root.addField(field);
  }

  /** Where the names in an element's expression are looked for: its row, the rows around that, and the form. */
  scopesOf(element: Element): NameNode[] {
    const scopes: NameNode[] = [];
    for (let row = closest(element, ROW); row; row = closestAbove(row, ROW)) {
      const node = this.#nodeOfRow(row);
      if (node) scopes.push(node);
    }
    return [...scopes, this.root];
  }

  listAround(element: Element): NameNode | undefined {
    const list = closest(element, "bound-list");
    if (!list) return undefined;
    return this.#lists.get(list) ?? this.root.find(parsePath(nameOf(list)));
  }

  #addList(list: BoundListElement): void {
    const { rows } = list;
    // A list with faulty markup does not start, nor do those in it. Its rows post as they are, and go by their names.
    const outer = closestAbove(list, "bound-list");
    const isFaulty = !rows.length && list.querySelector(LIVE_ROW);
    if (isFaulty || (outer && !this.#lists.has(outer))) return;

    const paths = new Map(rows.map((row) => [row, parsePath(list.prefixOf(row))]));
    const [firstPath] = paths.values();
    const node = this.root.findOrAdd(firstPath?.slice(0, -1) ?? parsePath(fullNameOf(list)));
    // Keyed lists may share a name.
    node.listRows ??= [];
    for (const [row, path] of paths) {
      const rowNode = this.root.findOrAdd(path);
      this.#rows.set(row, rowNode);
      node.listRows.push(rowNode);
    }
    this.#lists.set(list, node);
  }

  /** A deleted row, and any row on a page without the list's script, is known by the names of its fields. */
  #nodeOfRow(row: Element): NameNode | undefined {
    if (!this.#rows.has(row)) {
      const own = findAll(row, "[name]").filter((field) => closest(field, ROW) === row);
      const path = own.map((field) => rowPathsIn(nameOf(field)).at(-1)).find(Boolean);
      if (path) this.#rows.set(row, this.root.findOrAdd(parsePath(path)));
    }
    return this.#rows.get(row);
  }
}

/** The form that an element's names are in. A list may be outside the form, with its fields tied to it by `form=`. */
export function formAt(element: Element): HTMLFormElement | null {
  return formOf(element) ?? formOf(closest(element, "bound-list")?.querySelector("[form]") ?? element);
}

function closestAbove(element: Element, selector: string): HTMLElement | null {
  const parent = parentOf(element);
  return parent && closest(parent, selector);
}

/** A nested list may give its name without the prefix of the row or object that it is in. */
function fullNameOf(element: Element): string {
  const name = nameOf(element);
  const owner = closestAbove(element, `${ROW}, bound-object`);
  if (!owner) return name;
  const isObject = owner.localName === "bound-object";
  const prefix = isObject ? fullNameOf(owner) : (owner.closest("bound-list")?.prefixOf(owner) ?? "");
  return hasPrefix(name, prefix) ? name : joinPath(prefix, name);
}
