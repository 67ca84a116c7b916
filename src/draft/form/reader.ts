import { cached, groupBy } from "../../collections/index.js";
import { type Field, fieldsOf, isField, nameOf } from "../../dom/fields.js";
import { closest, contains, findAll } from "../../dom/safe.js";
import { hasPrefix, joinPath, relativePath, rowPathsIn, sameName } from "../../keys/index.js";
import type { BoundListElement } from "../../list/index.js";
import { CALC, FILLER, INDEX, LIST, ROW } from "../schema.js";
import { Kinds } from "./kinds.js";
import { addLists, listsOf, newScope } from "./lists.js";
import { type Control, type ListScope, repeatedName, type Scope, SHARED } from "./scope.js";
import { isFrameworkField } from "./secrets.js";
import { choiceValue, isChoice } from "./values.js";

interface Placed {
  field: Field;
  scope: Scope;
  name: string;
}

/** Reads which fields and rows a form has. Their values are read later, from the fields. */
export class FormReader {
  readonly kinds = new Kinds();
  /** A list renumbers even an item that has no row. Its first name is the one that tells which item it is. */
  readonly #firstNames = new WeakMap<Field, string>();
  #latest?: Scope;

  constructor(readonly form: HTMLFormElement) {}

  read(): Scope {
    const top = newScope(this.form);
    const scopes = addLists(top, listsOf(this.form));
    this.#addControls(top, scopes, fieldsOf(this.form));
    this.#latest = top;
    return top;
  }

  /** Reading is most of the cost of a save, and typing changes nothing that is read here. */
  latest(): Scope {
    return this.#latest ?? this.read();
  }

  /** Fields or rows may have come, gone or moved. */
  forget(): void {
    this.#latest = undefined;
  }

  /** Reads one row, without what it owns outside its element. */
  readRow(element: HTMLElement, list: ListScope): Scope {
    const top = newScope(element, list.element.prefixOf(element), list);
    const scopes = addLists(top, findAll<BoundListElement>(element, LIST));
    this.#addControls(top, scopes, findAll(element, "[name]").filter(isField));
    return top;
  }

  #addControls(top: Scope, scopes: Map<Element | null, Scope>, fields: Field[]): void {
    const byPrefix = new Map([...scopes.values()].map((scope) => [scope.prefix.toUpperCase(), scope]));
    const placed = fields.filter(holdsUserData).flatMap((field) => {
      const holder = scopes.get(closest(field, ROW)) ?? top;
      const owner = holder.lists.size || !hasPrefix(nameOf(field), holder.prefix) ? ownerOf(field, byPrefix) : holder;
      return this.#place(field, holder, owner ?? top) ?? [];
    });
    for (const [scope, ofScope] of groupBy(placed, (one) => one.scope)) {
      for (const [name, ofName] of groupBy(ofScope, (one) => one.name)) {
        const controls = splitIntoControls(ofName.map(({ field }) => field));
        controls.forEach((ofControl, at) => {
          // With the list's name, since `Number` is a secret in a list of `Cards`.
          const kind = this.#kindOf(ofControl, joinPath(scope.list?.name ?? "", name));
          const control: Control = { fields: ofControl, kind };
          scope.controls.set(controls.length > 1 ? repeatedName(name, at) : name, control);
        });
      }
    }
  }

  #kindOf(fields: Field[], name: string): Control["kind"] {
    return fields.map((field) => this.kinds.of(field, name)).find((kind) => kind !== "data") ?? "data";
  }

  /** `holder` is the row that the field stands in, and `owner` the one that its name is below. */
  #place(field: Field, holder: Scope, owner: Scope): Placed | undefined {
    const fullName = nameOf(field);
    const name = relativePath(fullName, owner.prefix);
    if (name !== null && belongsToList(field, name, owner)) return undefined;
    if (name === null || (owner !== holder && contains(owner.element, holder.element))) {
      return { field, scope: holder, name: SHARED + (name ?? fullName) };
    }
    const isItemWithoutRow = [...owner.lists.values()].some(({ path }) => hasPrefix(fullName, path));
    return { field, scope: owner, name: isItemWithoutRow ? cached(this.#firstNames, field, () => name) : name };
  }
}

function holdsUserData(field: Field): boolean {
  const showsIndex = field.hasAttribute(INDEX) && !isChoice(field);
  return !showsIndex && !field.hasAttribute(CALC) && !field.hasAttribute(FILLER) && !isFrameworkField(field);
}

/** The innermost row whose prefix the field's name has. */
function ownerOf(field: Field, byPrefix: Map<string, Scope>): Scope | undefined {
  return rowPathsIn(nameOf(field))
    .map((path) => byPrefix.get(path.toUpperCase()))
    .findLast((scope) => scope !== undefined);
}

/** Whether a list writes this field: a row's position, its deleted flag or its key. */
function belongsToList(field: Field, name: string, { list, lists }: Scope): boolean {
  const isNamedBy = (attribute: string) => !!name && sameName(name, list?.element.getAttribute(attribute) ?? "");
  if (isNamedBy("order-field")) return true;
  if (field.type !== "hidden") return false;
  const isKey = [...lists.values()].some(({ path }) => sameName(nameOf(field), joinPath(path, "Index")));
  return isKey || isNamedBy("delete-field");
}

/** The choices of one name are one control, and any other field is its own. */
function splitIntoControls(fields: Field[]): Control["fields"][] {
  // Beside a choice or a select, a hidden field is only what posts when nothing is chosen.
  const hasFallback = fields.some((field) => isChoice(field) || field instanceof HTMLSelectElement);
  const shown = hasFallback ? fields.filter((field) => field.type !== "hidden") : fields;
  const choices = shown.filter(isChoice);
  const areDistinct = new Set(choices.map(choiceValue)).size === choices.length;
  const controls = groupBy(shown, (field) => (areDistinct && isChoice(field) ? choices : field));
  return [...controls.values()] as Control["fields"][];
}
