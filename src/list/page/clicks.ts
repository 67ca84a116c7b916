import { listen } from "../../dom/safe.js";
import { editAnyList } from "../commands/edit-list.js";
import { treeOf } from "../model/tree.js";
import { CONFIRM, DELETED } from "../schema.js";
import { LIST_BUTTON, targetOf } from "../view/buttons.js";
import { runAction } from "./actions.js";

/**
 * Hears a click on its way down, and acts on its way up: where it reaches the list, or where a listener stops it.
 * So the page's listeners can cancel it with `preventDefault`, and `stopPropagation` does not disable the button.
 */
export function handleClick(click: Event): void {
  const { target, currentTarget } = click;
  const button = target instanceof Element ? Element.prototype.closest.call(target, LIST_BUTTON) : null;
  const element = button && targetOf(button);
  if (!element || !currentTarget) return;

  const { root } = treeOf(element);
  const last = root.contains(button) ? root : currentTarget;
  const path = click.composedPath();
  const waiting = new AbortController();
  const actIfLast = (event: Event) => {
    if (event !== click || !(event.cancelBubble || event.currentTarget === last)) return;
    waiting.abort();
    if (!click.defaultPrevented) press(element, button as HTMLElement, click);
  };
  for (const node of path.slice(0, path.indexOf(last) + 1))
    listen(node, "click", actIfLast, { signal: waiting.signal });
  // After `stopImmediatePropagation`, none of them runs.
  setTimeout(() => waiting.abort());
}

function press(element: HTMLElement, button: HTMLElement, click: Event): void {
  const list = editAnyList(element, (_change, current) => current);
  // A list that does not work leaves its submit buttons to the server.
  if (!list.isStarted) return;
  click.preventDefault();
  // A link or a `<div>` hears clicks though it is disabled.
  if (button.hasAttribute("disabled") || element.closest(`[${DELETED}]`)) return;
  const question = button.getAttribute(CONFIRM);
  if (!question || confirm(question)) runAction(list, button);
}
