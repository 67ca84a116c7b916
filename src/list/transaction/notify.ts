import { BoundChangeEvent } from "../events.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { adapters } from "./adapters.js";

/** Tells the other libraries of a finished change, and then the page. */
export function notify(change: Change): void {
  const { changedLists, heldEvents } = change;
  const renamed = changedLists.size ? change.renamedLater() : undefined;
  for (const adapter of adapters()) adapter.afterChange?.(change);

  // The event of an outer list speaks for the lists in it.
  const isInChangedList = ({ parentRow }: List): boolean =>
    !!parentRow && (changedLists.has(parentRow.list) || isInChangedList(parentRow.list));
  for (const list of changedLists) {
    if (renamed && !isInChangedList(list)) heldEvents.push([list.element, new BoundChangeEvent(renamed)]);
  }
  for (const [target, event] of heldEvents) target.dispatchEvent(event);
}
