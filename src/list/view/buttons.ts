import { findFirst, rootOf } from "../../dom/safe.js";
import { setAttribute, setHidden } from "../dom/attributes.js";
import { closestAncestor, elementsOutsideRows } from "../dom/query.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { ACTION, AT_LIMIT, EMPTY, FOR, LIST } from "../schema.js";

/** How many removed rows a `restore` button can bring back. Each stays in memory until then. */
const MOST_RESTORABLE = 100;

/** The grid and the draft use the same attribute for their own buttons. */
const OTHERS_ACTIONS = ["undo", "redo", "import", "export", "restore-draft", "discard-draft"];
export const LIST_BUTTON = `[${ACTION}]:not(${OTHERS_ACTIONS.map((action) => `[${ACTION}=${action}]`)})`;

/** The element of the list that a button or an empty note is for. */
export function targetOf(control: Element): HTMLElement | null {
  const id = control.getAttribute(FOR);
  if (!id) return closestAncestor(control, LIST);
  // In a row that is being made, the list is not on the page yet.
  return findFirst(control.getRootNode() as ParentNode, `${LIST}#${CSS.escape(id)}`);
}

/** The list's buttons and empty notes that stand outside its rows. */
export function controlsOf({ element, parentRow }: List): HTMLElement[] {
  const region = element.id ? (parentRow?.element ?? rootOf(element)) : element;
  const isControl = (found: Element) =>
    !(found instanceof HTMLFormElement) && found.matches(`${LIST_BUTTON},[${EMPTY}]`);
  return elementsOutsideRows(region).filter((found) => isControl(found) && targetOf(found) === element);
}

export function showButton(button: Element, list: List, row?: Row): void {
  const action = button.getAttribute(ACTION);
  // A submit button was the fallback without script. Left as one, Enter in a field could press it.
  if (button.matches(":is(button,input):not([type=button])")) button.setAttribute("type", "button");

  if (action === "up" || action === "down") {
    // Not `disabled`, which would drop the focus from the button that just moved its row to the end.
    const isAtEnd = row?.isDeleted || row === list.liveRows.at(action === "up" ? 0 : -1);
    setAttribute(button, "aria-disabled", isAtEnd && "true");
  } else {
    setAtLimit(button, !canAct(action, list, row));
  }
}

function canAct(action: string | null, { liveRows, min, max, restorable }: List, row?: Row): boolean {
  const hasRoom = liveRows.length < max;
  if (action === "restore") return hasRoom && (row ? row.isDeleted : restorable.length > 0);
  if (row?.isDeleted) return false;
  return action === "remove" ? liveRows.length > min : hasRoom;
}

function setAtLimit(button: Element, isAtLimit: boolean): void {
  const isSetByPage = button.hasAttribute("disabled") !== button.hasAttribute(AT_LIMIT);
  if (isSetByPage) return;
  button.toggleAttribute("disabled", isAtLimit);
  button.toggleAttribute(AT_LIMIT, isAtLimit);
}

export function showControls(list: List): void {
  const controls = controlsOf(list);
  const canRestore = controls.some((control) => control.matches(`[${ACTION}=restore]`));
  const isRemoved = (row: Row) => !list.liveRows.includes(row);
  list.restorable = canRestore ? list.restorable.filter(isRemoved).slice(-MOST_RESTORABLE) : [];
  for (const control of controls) {
    if (control.hasAttribute(ACTION)) showButton(control, list);
    if (control.hasAttribute(EMPTY)) setHidden(control, list.liveRows.length > 0);
  }
}
