import { cached } from "../../collections/index.js";
import { type Field, isField, nameOf } from "../../dom/fields.js";
import { canonicalPath, hasPrefix, joinPath, relativePath, stepsOf } from "../../keys/index.js";
import { appendHidden, createHidden, fieldsIn } from "../dom/fields.js";
import { findOwn } from "../dom/query.js";
import type { Change } from "../model/change.js";
import { type List, listOf } from "../model/list.js";
import type { Row } from "../model/row.js";
import { ownedOutside } from "../naming/outside.js";
import { LIST } from "../schema.js";

/** The fields of one name in a row, or a list in it. */
export interface Part {
  /** The path from the row, and its steps. */
  readonly path: string;
  readonly steps: string[];
  readonly fields: Field[];
  nested?: List;
}

/** A row's fields and nested lists by canonical path. `outside` are the elements that it owns elsewhere. */
export function partsOf({ element, prefix, list }: Row, outside: Element[] = []): Map<string, Part> {
  const parts = new Map<string, Part>();
  const partAt = (path: string) =>
    cached(parts, canonicalPath(path), (): Part => ({ path, steps: stepsOf(path), fields: [] }));
  const nestedLists = findOwn(element, LIST).map(listOf);
  const nestedPaths = nestedLists.map(({ path }) => path);

  for (const field of [...fieldsIn(element), ...outside.filter(isField)]) {
    const name = nameOf(field);
    // A field named like the list itself is a row's whole value: `Tags=a&Tags=b`.
    const path = relativePath(name, prefix) ?? (canonicalPath(name) === canonicalPath(list.path) ? "" : null);
    if (path !== null && !nestedPaths.some((nested) => hasPrefix(name, nested))) partAt(path).fields.push(field);
  }
  for (const nested of nestedLists)
    if (nested.isStarted) partAt(relativePath(nested.path, prefix) ?? "").nested = nested;
  return parts;
}

export const allPartsOf = (change: Change, row: Row): Map<string, Part> => partsOf(row, ownedOutside(change, row));

/** The row's fields at a relative path. The page is searched only where the row's element has none. */
export function fieldsAt(change: Change, row: Row, path: string): Field[] | undefined {
  const key = canonicalPath(path);
  return (partsOf(row).get(key) ?? allPartsOf(change, row).get(key))?.fields;
}

/** @param input A hidden input whose other attributes the field should have. */
export function addHiddenField(row: Row, path: string, input?: HTMLInputElement): Field {
  const field = createHidden(joinPath(row.prefix, path), input);
  appendHidden(row.element, field);
  row.forgetContent();
  return field;
}

export function fieldsOrHiddenAt(change: Change, row: Row, path: string): Field[] {
  return fieldsAt(change, row, path) ?? [addHiddenField(row, path)];
}
