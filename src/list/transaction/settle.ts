import type { Change } from "../model/change.js";
import { type List, listOf } from "../model/list.js";
import { renumber } from "../naming/renumber.js";
import { noteCheckedRadios } from "../repair/radios.js";
import { placeFillers, planFillers } from "../rows/fillers.js";
import { render } from "../view/render.js";

export function hasWorkToSettle({ changedLists, readLists, gapLists, arrived, reloaded, hasRenamed }: Change): boolean {
  return hasRenamed || [changedLists, readLists, gapLists, arrived, reloaded].some(({ size }) => size > 0);
}

/** Gives every list that the change touched its final names, and shows its new state. */
export function settle(change: Change): void {
  const { tree, changedLists, readLists, gapLists, arrived } = change;
  const lists = new Set([...readLists, ...changedLists, ...gapLists]);
  // A row may post nothing now that the list in it is empty. The set grows as it is walked.
  for (const { parentRow } of lists) if (parentRow && !parentRow.alwaysPosts) lists.add(parentRow.list);

  // A list that was reloaded in the middle of a batch has a successor.
  for (const list of lists) if (listOf(list.element) === list) settleList(change, list);
  if (arrived.size === 1) for (const row of arrived) noteCheckedRadios(tree, row);
  else if (arrived.size) noteCheckedRadios(tree, tree.root);
  tree.isAltered ||= change.hasRenamed || changedLists.size > 0;
}

function settleList(change: Change, list: List): void {
  const blanks = planFillers(change, list);
  if (renumber(change, list) && change.gapLists.has(list)) change.changedLists.add(list);
  placeFillers(blanks);
  render(change, list);
}
