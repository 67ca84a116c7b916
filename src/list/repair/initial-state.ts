// What the server rendered, and how a reset returns to it.
import { cached } from "../../collections/index.js";
import { type Field, HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { findAll, parentOf, rootOf } from "../../dom/safe.js";
import { shapeOf } from "../../keys/index.js";
import { put } from "../dom/move.js";
import { findOwn } from "../dom/query.js";
import { type List, listOf } from "../model/list.js";
import type { Tree } from "../model/tree.js";
import { CONTAINER, FILLER, INVARIANT, LIST, ROW } from "../schema.js";

const HIDDEN_VALUE = `${HIDDEN_FIELD}:not([name=${INVARIANT}],[${FILLER}])`;

export function noteInitialValues({ initialValues }: Tree, scope: Element): void {
  for (const field of findAll<Field>(scope, HIDDEN_VALUE)) initialValues.set(field, field.value);
}

export function noteHiddenModels({ root, hiddenModels }: Tree): void {
  for (const field of findAll<HTMLInputElement>(rootOf(root), HIDDEN_VALUE)) {
    cached(hiddenModels, shapeOf(nameOf(field)), () => field.cloneNode() as HTMLInputElement);
  }
}

/** Brings back the rows and their order, for the tree to read. The browser resets the values straight after. */
export function restoreInitialState({ root, initialValues }: Tree): void {
  restoreRowsIn(root);
  for (const field of findAll<Field>(rootOf(root), HIDDEN_VALUE)) {
    const value = initialValues.get(field);
    if (value !== undefined) field.value = value;
  }
  // A box may be the flag that says whether its row is deleted.
  for (const input of findAll<HTMLInputElement>(root, "input")) input.checked = input.defaultChecked;
}

function restoreRowsIn(container: HTMLElement): void {
  if (container.localName === LIST) restoreRows(listOf(container));
  for (const nested of findOwn(container, CONTAINER, CONTAINER)) restoreRowsIn(nested);
}

function restoreRows(list: List): void {
  if (!list.isStarted) return;
  list.abortRequests();
  let following: Element | undefined;
  for (const [row, [parent, next]] of [...list.initialRows].reverse()) {
    // What came next may have left with a removed row.
    put(row, [parent, !next || parentOf(next) === parent ? next : following]);
    following = row;
  }
  for (const row of findOwn(list.element, ROW)) if (!list.initialRows.has(row)) row.remove();
}
