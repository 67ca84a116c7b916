import type { Field } from "../../dom/fields.js";

export type Step = -1 | 1;

const TEXT_TYPES = ["text", "search", "tel", "url", "password", "email", "number"];

/** Whether Left or Right is free to leave a field: at the edge of its text, or where it has none. */
export function leavesSideways(field: Field, step: Step): boolean {
  if (field instanceof HTMLSelectElement || field.type === "checkbox") return true;
  const { selectionStart: start, selectionEnd: end, value } = field as HTMLInputElement;
  // Number, date and email fields do not tell where their caret is.
  return typeof start === "number" && start === end && start === (step < 0 ? 0 : value.length);
}

/** Whether Up or Down is free to leave a field, which it is not where it picks an option or a line of text. */
export function leavesVertically(field: Field, step: Step): boolean {
  if (field instanceof HTMLTextAreaElement) {
    const { selectionStart: start, selectionEnd: end, value } = field;
    return step < 0 ? start === 0 : end === value.length;
  }
  return field instanceof HTMLInputElement && !field.matches("[type=radio], [list], [role=combobox]");
}

/** An open list of suggestions or options needs Enter and the arrow keys for itself. */
export function hasOpenPopup(field: Field): boolean {
  return field.getAttribute("aria-expanded") === "true" || (CSS.supports("selector(:open)") && field.matches(":open"));
}

/** Whether Shift with an arrow key has no more text to select on that side, so that it can select cells instead. */
export function selectionIsAtEdge(field: Field, step: Step): boolean {
  if (!hasText(field)) return true;
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction, value } = field;
  if (start === null) return value === "";
  const movingEnd = direction === "backward" ? start : end;
  return movingEnd === (step < 0 ? 0 : value.length);
}

/** Whether all of a field's text is selected. Fields that do not tell count as selected, as they are when entered. */
export function isAllSelected(field: Field): boolean {
  if (!hasText(field) || field.selectionStart === null) return true;
  return field.selectionStart === 0 && field.selectionEnd === field.value.length;
}

/** Whether a user can select text in the field. */
export function hasText(field: Field): field is HTMLInputElement | HTMLTextAreaElement {
  return field instanceof HTMLTextAreaElement || (field instanceof HTMLInputElement && TEXT_TYPES.includes(field.type));
}

/** The step along the columns that Left or Right stands for. */
export function sidewaysStep(field: Field, key: string): Step {
  const isRightToLeft = getComputedStyle(field).direction === "rtl";
  return (key === "ArrowLeft") === isRightToLeft ? 1 : -1;
}
