// What buttons and the element's methods do. Each checks the bounds, asks the page's listeners, and takes a step.
// A listener may itself change the list, so the bounds are checked again afterwards.
import { BoundRowEvent, type RowEdit, type RowEventInit, type Trigger } from "../events.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { type Row, rowOf } from "../model/row.js";
import { yieldToPage } from "../transaction/transaction.js";
import { announceEdit } from "../view/announce.js";
import { focusAfterRemoval } from "../view/focus.js";
import { Duplicate } from "./duplicate.js";
import { clampPosition, editList, type RowReference, resolveRow } from "./edit-list.js";
import { nextKey } from "./keys.js";
import { prepareReturn } from "./new-row.js";
import { dropRow, insertRow, shiftRow } from "./steps.js";
import { buildRow } from "./write-value.js";

export interface AddOptions {
  /** The position among the live rows. The default is the end. */
  at?: number;
  /** The row's key: needed where `index` is `none`, optional where it is `keyed`. */
  key?: string;
}

function isAllowed(change: Change, edit: RowEdit, row: Row, details: Omit<RowEventInit, "row">): boolean {
  const event = new BoundRowEvent(`bound-before-${edit}`, { row: row.element, ...details });
  return yieldToPage(change, () => row.list.element.dispatchEvent(event));
}

const hasRoom = ({ liveRows, max }: List) => liveRows.length < max;
const isLive = (row: Row) => row.list.liveRows.includes(row);

/** Adds the row that `make` gives. Null where `max` or a listener refused. */
export function offerRow(
  change: Change,
  list: List,
  make: () => Row,
  at: number | undefined,
  trigger: Trigger,
): Row | null {
  const position = () => clampPosition(list, at ?? list.liveRows.length, list.liveRows.length);
  const to = position();
  if (!hasRoom(list)) return null;
  const row = make();
  if (!isAllowed(change, "add", row, { from: null, to, trigger }) || !hasRoom(list)) return null;
  if (row.element.parentNode && isLive(row)) return null;
  insertRow(change, row, position(), trigger);
  return row;
}

export function addRow(element: HTMLElement, values: unknown, { at, key }: AddOptions, trigger: Trigger): Row | null {
  return editList(element, (change, list) =>
    offerRow(change, list, () => buildRow(change, list, values, nextKey(list, key)), at, trigger),
  );
}

export function duplicateRow(
  element: HTMLElement,
  reference: RowReference,
  key: string | undefined,
  trigger: Trigger,
): Row | null {
  return editList(element, (change, list) => {
    const source = resolveRow(list, reference);
    const duplicate = new Duplicate(change);
    const make = () => duplicate.make(source, list, nextKey(list, key));
    const row = offerRow(change, list, make, list.liveRows.indexOf(source) + 1, trigger);
    // A listener of `bound-before-add` may have made an editor save its text to the source's field.
    if (row) duplicate.copyLaterEdits();
    return row;
  });
}

export function restoreRow(
  element: HTMLElement,
  removed: Element,
  at: number | undefined,
  trigger: Trigger,
): Row | null {
  return editList(element, (change, list) => {
    // The server has rendered the list again since the row was removed.
    const owner = rowOf(removed)?.list;
    if (owner !== list && owner?.element === element) return null;

    const row = resolveRow(list, removed);
    if (isLive(row)) return null;
    const index = list.allRows.indexOf(row);
    if (index < 0) return offerRow(change, list, () => prepareReturn(change, row), at ?? row.formerPosition, trigger);
    const liveAhead = list.allRows.slice(0, index).filter(({ isDeleted }) => !isDeleted).length;
    return offerRow(change, list, () => row, at ?? liveAhead, trigger);
  });
}

export function moveRow(element: HTMLElement, reference: RowReference, wanted: number, trigger: Trigger): boolean {
  return editList(element, (change, list) => {
    const row = resolveRow(list, reference);
    const position = () => clampPosition(list, wanted ?? list.liveRows.length, list.liveRows.length - 1);
    const [from, to] = [list.liveRows.indexOf(row), position()];
    if (from < 0 || from === to || !isAllowed(change, "move", row, { from, to, trigger }) || !isLive(row)) return false;
    shiftRow(change, row, position(), trigger);
    return true;
  });
}

export function removeRow(element: HTMLElement, reference: RowReference, trigger: Trigger): boolean {
  const removal = editList(element, (change, list) => {
    const row = resolveRow(list, reference);
    const mayGo = () => isLive(row) && list.liveRows.length > list.min;
    const from = list.liveRows.indexOf(row);
    const hadFocus = row.element.matches(":focus-within");
    if (!mayGo() || !isAllowed(change, "remove", row, { from, to: null, trigger }) || !mayGo()) return undefined;
    dropRow(change, row, trigger);
    return { list, from, hadFocus };
  });
  // After a page's own dialog the call comes from code, but the focus is back in the row and must not be lost.
  if (removal && (trigger || removal.hadFocus)) {
    focusAfterRemoval(removal.list, removal.from);
    announceEdit(removal.list, "removed", removal.from);
  }
  return !!removal;
}
