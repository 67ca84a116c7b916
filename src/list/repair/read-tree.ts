import { BoundReloadEvent } from "../events.js";
import type { Change } from "../model/change.js";
import { listOf } from "../model/list.js";
import { LIST } from "../schema.js";
import type { ForeignChanges } from "./foreign-changes.js";
import { noteHiddenModels, noteInitialValues } from "./initial-state.js";
import { gatherLooseFields } from "./loose-fields.js";
import { noteCheckedRadios, recheckRadios } from "./radios.js";
import { readContainer } from "./read.js";
import { forgetRewritten } from "./reload.js";
import { claimStrays } from "./strays.js";

/** Brings a tree up to date with the page, after it loaded or other code changed it. */
export function readTree(change: Change, foreign: ForeignChanges): void {
  const { tree } = change;
  const { root } = tree;
  change.searches.clear();
  const { containers, rows } = forgetRewritten(change, foreign);
  // The server may have rendered a nested list for the key that its outer row had at first.
  claimStrays(change, [...foreign.strays, ...containers]);
  gatherLooseFields(change, foreign.looseFields);

  const isLoad = !tree.loaded.has(root);
  readContainer(change, root);
  noteHiddenModels(tree);
  for (const row of rows) noteInitialValues(tree, row);

  if (isLoad && change.hasRenamed) recheckRadios(tree.form ?? root, (radio) => radio.defaultChecked);
  else if (foreign.hasInsertedChoice) recheckRadios(root, (radio) => tree.checkedRadios.has(radio));
  noteCheckedRadios(tree, root);

  for (const container of containers) {
    change.heldEvents.push([container, new BoundReloadEvent()]);
    if (container.localName === LIST && listOf(container).isStarted) change.changedLists.add(listOf(container));
  }
}
