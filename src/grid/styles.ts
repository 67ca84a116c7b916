import type { Root } from "../dom/safe.js";
import { DELETED, DROP_TARGET, NOTE, PROBLEMS, REFUSED, SELECTED, SORT } from "./schema.js";

// Outlines are what forced colours keep. The red is mixed with the text's colour, to suit light and dark pages.
const RED = "color-mix(in srgb, #ff2d20 65%, CanvasText)";
const BLUE = "#2f7df6";

// `:where` has no specificity, so any rule of the page wins.
const CSS = `
:where([${SELECTED}]) { outline: 1px solid ${BLUE}; outline-offset: -1px; box-shadow: inset 0 0 0 100vmax ${BLUE}2e; }
:where([${SELECTED}]:focus) { outline-width: 3px; outline-offset: -3px; }
:where([${REFUSED}]) { outline: 2px dashed ${RED}; outline-offset: -2px; }
:where([${REFUSED}]:focus) { outline-style: solid; }
:where([${SELECTED}], [${REFUSED}]):where([type=checkbox], [type=radio]) { outline-offset: 2px; }
:where([${NOTE}]) { display: block; min-width: 7em; color: ${RED}; font-size: 0.8125em; overflow-wrap: anywhere; }
:where([${DELETED}] [${NOTE}]) { display: none; }
:where([${PROBLEMS}]:not(:empty)) { margin-block: 0.5em; padding: 0.5em 1em; border: 2px solid ${RED}; }
:where([${PROBLEMS}] p) { margin-block: 0.25em; }
:where([${PROBLEMS}] ul:has(a)) { max-height: 9em; overflow-y: auto; }
:where([${DROP_TARGET}] > *) { outline: 2px dashed ${BLUE}; outline-offset: -2px; }
:where([aria-sort=ascending] [${SORT}])::after { content: " ▲"; content: " ▲" / ""; }
:where([aria-sort=descending] [${SORT}])::after { content: " ▼"; content: " ▼" / ""; }
@media (forced-colors: active) {
  :where([${SELECTED}]) { outline-width: 3px; outline-color: Highlight; }
}`;

/** Adds the default styles until `signal` aborts. A constructed sheet needs no nonce under a content security policy. */
export function adoptStyles(root: Root, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(CSS);
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  signal.addEventListener("abort", () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((adopted) => adopted !== sheet);
  });
}
