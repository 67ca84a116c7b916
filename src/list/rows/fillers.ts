// The servers count a sequential list up from 0, and stop at the first row that posts nothing: one of unchosen
// radios, say. Such a row gets a blank hidden field, a filler, so that it and the rows after it keep their numbers.
import { type Field, isField, nameOf } from "../../dom/fields.js";
import { postedValueCount } from "../../dom/posted-values.js";
import { findAll, findFirst } from "../../dom/safe.js";
import { hasPrefix, joinPath, rowPath } from "../../keys/index.js";
import { isChoice } from "../dom/field-values.js";
import { appendHidden, createHidden, fieldsIn } from "../dom/fields.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { ownedOutside } from "../naming/outside.js";
import { FILLER } from "../schema.js";
import { type Blank, blankFor } from "./filler-choice.js";

const ALWAYS_POSTS =
  `:is(textarea,input:not([type=checkbox],[type=radio],[type=file],[type=button],[type=submit],[type=reset],` +
  `[type=image],[${FILLER}])):enabled`;

/** An empty file input posts a blank, but ASP.NET Core makes no object from that. */
function posts(field: Field): boolean {
  if (field.files?.length === 0 || (isChoice(field) && !field.checked)) return false;
  return postedValueCount(field) > 0;
}

function postsNothing(change: Change, row: Row, listPath: string): boolean {
  if (row.alwaysPosts) return false;
  const prefix = rowPath(listPath, row.key);
  const isOwn = (field: Element) => hasPrefix(nameOf(field), prefix);
  if (row.alwaysPosts === undefined) {
    // The first such field nearly always settles it.
    const first = findFirst(row.element, ALWAYS_POSTS);
    row.alwaysPosts = !!first && (isOwn(first) || findAll(row.element, ALWAYS_POSTS).some(isOwn));
  }
  if (row.alwaysPosts) return false;
  const fields = [...fieldsIn(row.element), ...ownedOutside(change, row).filter(isField)];
  return !fields.some((field) => isOwn(field) && posts(field));
}

/** Rows with an `order-field` always post that. */
export const canHaveGaps = (list: List): boolean => list.indexMode === "sequential" && !list.setting("order-field");

/** Whether a row has begun or ceased to post since the list was last settled. */
export function haveGapsChanged(change: Change, list: List, rows = list.allRows): boolean {
  const { path } = list;
  return canHaveGaps(list) && rows.some((row) => postsNothing(change, row, path) !== row.postsNothing);
}

/** Decides, before a renumbering, which rows get a filler and which are skipped. */
export function planFillers(change: Change, list: List): Map<Row, Blank> {
  const { path, allRows } = list;
  const isChecked = canHaveGaps(list);
  const blanks = new Map<Row, Blank>();
  let hasLaterItem = list.rowlessKeys.length > 0;
  for (let at = allRows.length - 1; at >= 0; at--) {
    const row = allRows[at] as Row;
    row.postsNothing = isChecked && postsNothing(change, row, path);
    const isGap = row.postsNothing && hasLaterItem;
    const blank = isGap ? blankFor(change, row) : undefined;
    if (blank) blanks.set(row, blank);
    else removeFiller(row);
    row.isSkipped = isGap && !blank;
    hasLaterItem ||= !row.postsNothing;
  }
  return blanks;
}

export function placeFillers(blanks: Map<Row, Blank>): void {
  for (const [row, { path, value }] of blanks) {
    const filler = createHidden(joinPath(row.prefix, path), row.filler);
    filler.value = value;
    filler.setAttribute(FILLER, "");
    row.filler = filler;
    // It goes after the row's fields, since the servers take the first value of a name.
    if (!filler.isConnected) appendHidden(row.element, filler);
    // In a row that is a disabled fieldset, it would post nothing either.
    if (filler.matches(":disabled")) row.element.after(filler);
  }
}

export function removeFiller(row: Row): void {
  row.filler?.remove();
  row.filler = undefined;
}
