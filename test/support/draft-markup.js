import { box, buttons, hidden, input, LIST_SCRIPT, lines, script } from "./markup.js";

export const DRAFT_SCRIPTS = LIST_SCRIPT + script("dist/bound-draft.js");

export const offer = (attributes = "") =>
  `<bound-draft hidden ${attributes}>Unsaved changes. ${buttons("restore-draft", "discard-draft")}</bound-draft>`;

const content = (prefix, id = "") =>
  hidden(`${prefix}.Id`, id) + input(`${prefix}.Sku`, id) + box(`${prefix}.Gift`) + buttons("remove");

/** A title and a list with a row for each id. A row's SKU starts as its id. */
export const order = (ids, attributes) => offer(attributes) + input("Title") + lines(ids, { content });

/** Runs in the page. */
export function draftState() {
  const { hidden, dirty } = document.querySelector("bound-draft");
  return { offered: !hidden, dirty };
}
