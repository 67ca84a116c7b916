// One listener of each kind on a document or shadow root serves every list in it. Adding one twice does nothing.
import { lookForScripts } from "../../dom/late-scripts.js";
import { listen, type Root } from "../../dom/safe.js";
import { guardSubmits } from "../../dom/submit-guard.js";
import { treeOf, treesOf } from "../model/tree.js";
import { restoreInitialState } from "../repair/initial-state.js";
import { adapters, installAdapters } from "../transaction/adapters.js";
import { catchUp, edit, markStale, yieldToPage } from "../transaction/transaction.js";
import { errorsOf } from "../validation/errors.js";
import { checkRules } from "../validation/rules.js";
import { statusRegion } from "../view/announce.js";
import { handleClick } from "./clicks.js";
import { followUnheardEdits, listenToEdits } from "./edit-listeners.js";
import { handleFormData } from "./form-data.js";
import { allowRefilling, blockRefilling, rememberValues, restoreValues } from "./history.js";

const CAPTURE = { capture: true };

export function listenTo(root: Root): void {
  lookForScripts(root, installAdapters);
  guardSubmits(root, mayPost);
  listen(root, "click", handleClick, CAPTURE);
  listen(root, "formdata", handleFormData, CAPTURE);
  listen(root, "reset", handleReset);
  listen(root, "bound-reload", handleReload, CAPTURE);
  listenToEdits(root);
  listen(window, "pagehide", handlePageHide, CAPTURE);
  listen(window, "pageshow", handlePageShow, CAPTURE);
  listen(window, "visibilitychange", handleVisibilityChange, CAPTURE);
}

function mayPost(form: HTMLFormElement, skipsChecks: boolean, submit: Event): boolean {
  const trees = treesOf(form);
  trees.forEach(catchUp);
  if (skipsChecks) errorsOf(form).replace(() => true);
  else if (!checkRules(form)) return false;
  return !trees.length || adapters().every((adapter) => adapter.mayPost?.(form, submit) ?? true);
}

function handleReset({ target, defaultPrevented }: Event): void {
  if (defaultPrevented || !(target instanceof HTMLFormElement)) return;
  errorsOf(target).replace(() => true);
  for (const tree of treesOf(target)) {
    // Done as if by other code, so that the ordinary reading of the page sees to the names.
    edit(tree, (change) =>
      yieldToPage(change, () => {
        change.isReset = true;
        restoreInitialState(tree);
        markStale(tree);
      }),
    );
  }
  // The values change after this event: by the next microtask for `form.reset()`, and later for a click.
  queueMicrotask(followUnheardEdits);
  setTimeout(followUnheardEdits);
}

/** The list's own errors were about the records that it showed before. A morph of the body takes the region too. */
function handleReload({ target }: Event): void {
  const container = target as HTMLElement;
  const { form } = treeOf(container);
  if (form) errorsOf(form).replace(() => true);
  statusRegion(container);
}

function handlePageHide(event: Event): void {
  blockRefilling();
  if ((event as PageTransitionEvent).persisted) rememberValues();
}

function handlePageShow(): void {
  allowRefilling();
  restoreValues(followUnheardEdits);
}

/** A browser may discard a tab that is out of sight, and refill it later. */
function handleVisibilityChange(): void {
  if (document.hidden) blockRefilling();
  else allowRefilling();
}
