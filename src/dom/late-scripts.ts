import { listen, type Root } from "./safe.js";

/** A script has loaded, or the user is about to do something that a script could answer. */
const OCCASIONS = ["DOMContentLoaded", "load", "focusin", "click", "submit"];

/**
 * Calls `look` now, and again whenever another library may have arrived on the page: scripts load in any order.
 * It has to be cheap, and harmless to repeat.
 */
export function lookForScripts(root: Root, look: () => void): void {
  look();
  for (const type of OCCASIONS) listen(root, type, look, { capture: true });
  // The scripts themselves load outside a shadow root.
  listen(document, "load", look, { capture: true });
}
