import { listen, type Root } from "../../dom/safe.js";
import { connectedTrees } from "../model/tree.js";
import { noteCheckedRadios } from "../repair/radios.js";
import { catchUp } from "../transaction/transaction.js";
import { formsWithErrors } from "../validation/errors.js";
import { followEdit } from "../validation/follow-edit.js";
import { showTexts } from "../view/texts.js";

const FIELD_EVENTS = ["input", "change"];
const CAPTURE = { capture: true };

const pausedRoots = new WeakSet<Root>();

export function listenToEdits(root: Root): void {
  for (const type of [...FIELD_EVENTS, "bound-change"]) listen(root, type, followEdit, CAPTURE);
}

/**
 * Runs a batch without hearing of each field that it edits, and looks at all fields once afterwards: a paste fires
 * thousands of events. Only an error that is being shown needs to know which field was edited.
 */
export function followingEditsAfterwards<T>(root: Root, batch: () => T): T {
  if (pausedRoots.has(root) || formsWithErrors().length) return batch();
  pausedRoots.add(root);
  for (const type of FIELD_EVENTS) root.removeEventListener(type, followEdit, CAPTURE);
  try {
    return batch();
  } finally {
    pausedRoots.delete(root);
    listenToEdits(root);
    followUnheardEdits();
  }
}

/** For values that changed with no event heard: in a batch, by a reset, or by the browser's refilling. */
export function followUnheardEdits(): void {
  for (const tree of connectedTrees()) {
    catchUp(tree);
    noteCheckedRadios(tree, tree.root);
    for (const list of tree.lists) list.allRows.forEach(showTexts);
  }
}
