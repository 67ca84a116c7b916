import type { Field } from "../../dom/fields.js";
import { setHidden } from "../dom/attributes.js";
import { isTrue, readFields, writeFields } from "../dom/field-values.js";
import { fieldsIn } from "../dom/fields.js";
import { findOwn } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { ownedOutside } from "../naming/outside.js";
import { ACTION, DELETED, FIELD_ERROR, MESSAGE_ERROR, NEW } from "../schema.js";
import { fieldsAt, fieldsOrHiddenAt } from "./parts.js";
import { resume, suspend } from "./suspend.js";

/** Whether removing the row only flags it. */
export function isSaved({ list, element }: Row): boolean {
  return !!list.setting("delete-field") && !element.closest(`[${NEW}]`);
}

/** Takes each row's state from its flag, which is `true` on the deleted rows of a failed post. */
export function readDeleted(change: Change, list: List): void {
  const flag = list.setting("delete-field");
  if (flag) for (const row of list.allRows) followFlag(change, row, fieldsAt(change, row, flag));
  findLiveRows(list);
}

function followFlag(change: Change, row: Row, flagFields: Field[] | undefined): void {
  const isFlagged = !!flagFields && isTrue(readFields(flagFields));
  if (isFlagged === row.isDeleted) return;
  if (!isFlagged) {
    showRestored(change, row);
    return;
  }
  showDeleted(change, row);
  // An error that the server put on a deleted row stays in sight, or the form fails with no cause shown.
  if (row.element.querySelector(`.${FIELD_ERROR},.${MESSAGE_ERROR}`)) setHidden(row.element, false);
}

export function softDelete(change: Change, row: Row): void {
  writeFlag(change, row, true);
  showDeleted(change, row);
  findLiveRows(row.list);
}

export function undelete(change: Change, row: Row): void {
  writeFlag(change, row, false);
  showRestored(change, row);
  findLiveRows(row.list);
}

function writeFlag(change: Change, row: Row, isDeleted: boolean): void {
  const fields = fieldsOrHiddenAt(change, row, row.list.setting("delete-field") as string);
  const [first] = fields as [Field];
  const { initialValues } = change.tree;
  // The flag may be new, or stand outside the list. A blank one would be an error on the server after a reset.
  if (!initialValues.get(first)) initialValues.set(first, first.value || "false");
  writeFields(fields, isDeleted);
}

function findLiveRows(list: List): void {
  list.liveRows = list.allRows.filter((row) => !row.isDeleted);
}

const elementsOf = (change: Change, row: Row) => [row.element, ...ownedOutside(change, row)] as HTMLElement[];

function showDeleted(change: Change, row: Row): void {
  const { element, list } = row;
  change.noteDeparture(element);
  list.restorable.push(row);
  element.setAttribute(DELETED, "");
  const staysInSight = findOwn(element, `[${ACTION}=restore]`).length > 0;
  for (const part of elementsOf(change, row)) {
    setHidden(part, !staysInSight);
    fieldsIn(part).forEach(suspend);
  }
}

function showRestored(change: Change, row: Row): void {
  change.arrived.add(row.element);
  row.element.removeAttribute(DELETED);
  for (const part of elementsOf(change, row)) {
    setHidden(part, false);
    // A deleted row that is nested in this one stays deleted.
    for (const field of fieldsIn(part)) if (!field.closest(`[${DELETED}]`)) resume(field);
  }
}
