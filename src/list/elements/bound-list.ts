import { rootOf } from "../../dom/safe.js";
import { type AddOptions, addRow, duplicateRow, moveRow, removeRow, restoreRow } from "../commands/commands.js";
import { editList, type RowReference, resolveRow } from "../commands/edit-list.js";
import { fetchRow } from "../commands/fetch-row.js";
import { writeValue } from "../commands/write-value.js";
import type { RowValue } from "../events.js";
import { type IndexMode, listOf } from "../model/list.js";
import { treeOf } from "../model/tree.js";
import { followingEditsAfterwards } from "../page/edit-listeners.js";
import { readValue } from "../rows/read-value.js";
import { catchUp, edit, markStale, touchUp, yieldToPage } from "../transaction/transaction.js";
import { checkRules } from "../validation/rules.js";
import { announce } from "../view/announce.js";
import { renderButtons } from "../view/render.js";
import { ContainerElement } from "./base.js";

/** Values by field name, nested or dotted. In a list of scalars, the value itself. */
export type RowInput = object | string | number | boolean | null;

/**
 * A list of server-rendered rows whose field names and ids stay right as rows come, go and move.
 *
 * @tagname bound-list
 * @attr {string} name - The collection's path. Empty for a top-level list.
 * @attr {"sequential" | "keyed" | "none"} index - How rows are keyed. The default follows the markup.
 * @attr {"stable"} ids - Names are renumbered, but no id changes.
 * @attr {number} min - The fewest live rows.
 * @attr {number} max - The most live rows.
 * @attr {string} template - The id of a `<template>` elsewhere.
 * @attr {string} src - The URL of a server-rendered row.
 * @attr {number} timeout - How many milliseconds to wait for `src`.
 * @attr {string} item - A loop variable that the server left in the names.
 * @attr {string} delete-field - The field that flags a saved row as deleted.
 * @attr {string} order-field - The field that is kept at each row's position.
 * @fires {BoundRowEvent} bound-before-add - Cancelable.
 * @fires {BoundRowEvent} bound-before-remove - Cancelable.
 * @fires {BoundRowEvent} bound-before-move - Cancelable.
 * @fires {BoundRowEvent} bound-add - A row was added or restored.
 * @fires {BoundRowEvent} bound-remove - A row was removed.
 * @fires {BoundRowEvent} bound-move - A row was moved.
 * @fires {BoundChangeEvent} bound-change - Once for each change or batch.
 * @fires {BoundReloadEvent} bound-reload - Other code rewrote the list, which has started again from the new markup.
 * @fires {BoundValidateEvent} bound-validate - Before a submit, for rules across fields or rows.
 * @fires {BoundErrorEvent} bound-error - A row could not be added.
 */
export class BoundListElement extends ContainerElement {
  static observedAttributes = ["min", "max"];

  /** The index mode in use, whether it was stated or worked out from the markup. */
  get index(): IndexMode {
    return edit(treeOf(this), () => listOf(this).indexMode);
  }

  set index(mode: IndexMode) {
    this.setAttribute("index", mode);
  }

  get min(): number {
    return listOf(this).min;
  }

  set min(min: number) {
    this.setAttribute("min", `${min}`);
  }

  get max(): number {
    return listOf(this).max;
  }

  set max(max: number) {
    this.setAttribute("max", `${max}`);
  }

  /** The live rows, in order. */
  get rows(): HTMLElement[] {
    return edit(treeOf(this), () => listOf(this).liveRows.map(({ element }) => element));
  }

  /** The live rows as plain data. Setting it rebuilds them, from an array or, with keys, from an object. */
  get value(): RowValue[] {
    return edit(treeOf(this), (change) => readValue(change, listOf(this)));
  }

  set value(value: readonly RowInput[] | Readonly<Record<string, RowInput>>) {
    editList(this, (change, list) => writeValue(change, list, value));
  }

  /** Adds a row from the template. Null where `max` or a listener refused. */
  addRow(values?: RowInput, options: AddOptions = {}): HTMLElement | null {
    return addRow(this, values, options, null)?.element ?? null;
  }

  /** Adds a row from `src`. Null where `max` or a listener refused, or after a `bound-error`. */
  async fetchRow({ at, key }: AddOptions = {}): Promise<HTMLElement | null> {
    return (await fetchRow(this, () => at, key, null))?.element ?? null;
  }

  /** False where `min` or a listener refused. */
  removeRow(row: RowReference): boolean {
    return removeRow(this, row, null);
  }

  /** False where the row stayed. */
  moveRow(row: RowReference, to: number): boolean {
    return moveRow(this, row, to, null);
  }

  /** Adds a row after this one, with the values that a user can edit. */
  duplicateRow(row: RowReference, { key }: Pick<AddOptions, "key"> = {}): HTMLElement | null {
    return duplicateRow(this, row, key, null)?.element ?? null;
  }

  /** Undoes `removeRow`, with the fields that the row owned outside itself. */
  restoreRow(row: Element, { at }: Pick<AddOptions, "at"> = {}): HTMLElement | null {
    return restoreRow(this, row, at, null)?.element ?? null;
  }

  /** Makes many changes with one renumbering and one `bound-change`, both when `changes` returns. */
  batch<T>(changes: () => T): T {
    return editList(this, (change) => {
      const result = followingEditsAfterwards(rootOf(this), () => yieldToPage(change, changes));
      // The one event comes from this list, also where only lists inside it changed.
      if (change.changedLists.size) change.changedLists.add(listOf(this));
      return result;
    });
  }

  /** The prefix of a row's names, such as `Lines[2]`. */
  prefixOf(row: RowReference): string {
    return editList(this, (_change, list) => resolveRow(list, row).prefix);
  }

  /** Runs the `bound-validate` rules of the list's form as a submit would, and tells whether they pass. */
  reportValidity(): boolean {
    const { form } = treeOf(this);
    return !form || checkRules(form);
  }

  /** Speaks a text through the page's polite status region. */
  announce(text: string): void {
    announce(this, text);
  }

  /** A morph changes attributes before the rows, so the page is not read here. */
  attributeChangedCallback(): void {
    const [list, tree] = [listOf(this), treeOf(this)];
    if (list.isStarted) {
      touchUp(tree, () => renderButtons(list));
    } else if (list.problem) {
      markStale(tree);
      queueMicrotask(() => catchUp(tree));
    }
  }
}
