import { findWithin } from "../dom/query.js";
import { BoundReloadEvent } from "../events.js";
import type { Change } from "../model/change.js";
import { forgetList, listOf } from "../model/list.js";
import { forgetRow } from "../model/row.js";
import { CONTAINER, LIST, READY, ROW } from "../schema.js";
import type { ForeignChanges } from "./foreign-changes.js";
import { noteHiddenModels } from "./initial-state.js";
import { noteCheckedRadios, recheckRadios } from "./radios.js";
import { readContainer } from "./read.js";
import { claimStrays } from "./strays.js";

/** Brings a tree up to date with the page, after it loaded or other code changed it. */
export function readTree(change: Change, foreign: ForeignChanges): void {
  const { tree } = change;
  const { root } = tree;
  change.searches.clear();
  const reloaded = [...foreign.rewritten].filter((container) => root.contains(container) && tree.loaded.has(container));
  for (const container of reloaded) {
    if (tree.loaded.has(container)) forgetContainer(change, container, foreign.refilled.has(container));
  }
  // The server may have rendered a nested list for the key that its outer row had at first.
  claimStrays(change, [...foreign.strays, ...reloaded]);

  const isLoad = !tree.loaded.has(root);
  readContainer(change, root);
  noteHiddenModels(tree);

  if (isLoad && change.hasRenamed) recheckRadios(tree.form ?? root, (radio) => radio.defaultChecked);
  else if (foreign.hasInsertedChoice) recheckRadios(root, (radio) => tree.checkedRadios.has(radio));
  noteCheckedRadios(tree, root);

  for (const container of reloaded) {
    change.reloaded.add(container);
    change.heldEvents.push([container, new BoundReloadEvent()]);
    const list = container.localName === LIST ? listOf(container) : undefined;
    if (list?.isStarted) change.changedLists.add(list);
  }
}

/** Drops all that is known of a list or object and of those inside it, so that it is read as if it had just loaded. */
function forgetContainer(change: Change, container: HTMLElement, isRefilled: boolean): void {
  const { tree } = change;
  change.prepareRename();
  // A morph of the element itself has brought the server's own attributes, or none.
  const keepsOurAttributes = isRefilled && container.hasAttribute(READY);
  if (keepsOurAttributes && listOf(container).isModeInferred) container.removeAttribute("index");

  for (const inner of findWithin(container, CONTAINER)) {
    tree.loaded.delete(inner);
    forgetList(inner);
  }
  findWithin(container, ROW).forEach(forgetRow);
  if (container === tree.root) tree.madeTemplates.clear();
}
