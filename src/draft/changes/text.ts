// Where no id says which record a field belongs to, the text beside it may: a student's name, or a question.
import { cached } from "../../collections/index.js";
import { parentOf } from "../../dom/safe.js";
import { formatPath, parsePath } from "../../keys/index.js";
import { isHidden, isPosition, type Scope } from "../form/scope.js";
import { isInPrivate } from "../form/secrets.js";

/** Text that is not the server's, or that follows the fields: messages, results and widgets. */
const CHANGING_TEXT =
  "bound-draft,bound-list,button,output,script,select,style,textarea,[role],[aria-hidden],[contenteditable]," +
  ".ts-wrapper,.chosen-container,[data-valmsg-for],[data-bound-calc],[data-bound-check],[data-bound-text]," +
  "[data-bound-private],[data-bound-draft-report]";

const NOT_LETTERS = /\P{L}+/gu;

/** Leaves out numbers, which may be a total or a time that a script keeps up to date. */
export const lettersOf = (text: string): string => text.replace(NOT_LETTERS, "");

export function fixedText(parent: Element): string {
  return isInPrivate(parent) ? "" : textOfChildren(parent);
}

const textOfChildren = (parent: Element): string => Array.from(parent.childNodes, textOf).join("");

function textOf(node: Node): string {
  if (node instanceof Text) return node.data.trim();
  return node instanceof Element && !node.matches(CHANGING_TEXT) ? textOfChildren(node) : "";
}

/** The text of the items that are in no list and have no id, such as `Items[1]` or a field with a repeated name. */
export function textOfLooseItems(scope: Scope, ids: Map<string, string>): string {
  const fields = [...scope.controls]
    .filter(([, control]) => !isHidden(control))
    .map(([name, { fields }]) => ({ field: fields[0], item: itemOf(name) }));
  const loose = fields.filter(({ field, item }) => item && !ids.has(item) && !isInPrivate(field));
  if (!loose.length) return "";

  const itemsWithin = new Map<Element, Set<string>>();
  for (const { field, item } of fields) {
    for (const element of pathUp(field, scope.element)) cached(itemsWithin, element, () => new Set()).add(item);
  }
  const holders = loose.flatMap(
    ({ field }) => pathUp(field, scope.element).findLast((element) => itemsWithin.get(element)?.size === 1) ?? [],
  );
  return [...new Set(holders)].map((holder) => textOf(holder) || textBefore(holder)).join("");
}

/** `Items[1]` for `Items[1].Qty`, and "" for a name without a position. */
function itemOf(name: string): string {
  if (!name.includes("[")) return "";
  const path = parsePath(name);
  return formatPath(path.slice(0, path.findLastIndex(isPosition) + 1));
}

/** An element and its ancestors below `top`. */
function pathUp(element: Element | null, top: Element): Element[] {
  return element && element !== top ? [element, ...pathUp(parentOf(element), top)] : [];
}

/** A field without an element of its own around it follows its text. */
function textBefore(element: Element): string {
  const before = element.previousSibling;
  const label = element.previousElementSibling;
  return (before && textOf(before)) || (label ? textOf(label) : "");
}
