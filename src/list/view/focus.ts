import { rootOf } from "../../dom/safe.js";
import { findWithin } from "../dom/query.js";
import type { List } from "../model/list.js";
import { ACTION } from "../schema.js";
import { controlsOf } from "./buttons.js";

/** A widget hides the field that it replaces from screen readers, and may leave it able to take the focus. */
const PERCEIVABLE = ":not([aria-hidden=true],[aria-hidden=true] *)";
const EDITABLE = `${PERCEIVABLE}:not(a,button,summary,[readonly],[tabindex='-1'])`;

/** Only trying tells whether an element takes the focus: it may be hidden, disabled or replaced by a widget. */
function focusFirst(candidates: HTMLElement[]): boolean {
  return candidates.some((candidate) => {
    candidate.focus();
    return rootOf(candidate).activeElement === candidate;
  });
}

/** Focuses a row's first field that can be edited, else whatever in it takes the focus. */
export function focusRow(row: HTMLElement): boolean {
  return (
    focusFirst(findWithin(row, EDITABLE)) ||
    focusFirst(findWithin(row, PERCEIVABLE)) ||
    focusFirst(findWithin(row, "*"))
  );
}

/** Focuses the next row, else the previous, else the add button, and never leaves the focus to the body. */
export function focusAfterRemoval(list: List, position: number): void {
  const row = list.liveRows[position] ?? list.liveRows.at(-1);
  if (row && focusRow(row.element)) return;
  const controls = controlsOf(list);
  const addButtons = controls.filter((control) => control.matches(`[${ACTION}=add]`));
  if (focusFirst([...addButtons, ...controls])) return;
  list.element.tabIndex = -1;
  list.element.focus();
}
