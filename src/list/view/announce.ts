import { inheritedAttribute } from "../../dom/culture.js";
import { closest, findFirst } from "../../dom/safe.js";
import type { List } from "../model/list.js";
import { SAY, STATUS } from "../schema.js";

const TEXTS = {
  added: "Row {row} added.",
  removed: "Row {row} removed.",
  restored: "Row {row} restored.",
  moved: "Row moved to position {row} of {count}.",
  failed: "The row could not be added.",
};

/** A modal dialog silences the page behind it. Bootstrap's `.modal` gets its role only while it is open. */
const DIALOG = "dialog,[role=dialog],[role=alertdialog],[aria-modal],.modal";
const VISUALLY_HIDDEN =
  "position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap";

/** The status region for an element. Screen readers only speak one that was on the page before its text. */
export function statusRegion(element: Element): Element {
  const host = closest(element, DIALOG) ?? document.body;
  const existing = findFirst(host, `:scope>[${STATUS}]`);
  if (existing) return existing;

  const region = document.createElement("div");
  region.setAttribute(STATUS, "");
  region.setAttribute("role", "status");
  region.setAttribute("aria-live", "polite");
  // Set through the CSSOM, which a content security policy allows.
  region.style.cssText = VISUALLY_HIDDEN;
  Element.prototype.append.call(host, region);
  return region;
}

export function announce(element: Element, text: string): void {
  // A new text node is spoken even when it repeats the last.
  statusRegion(element).replaceChildren(text);
}

/** Announces in the words of the nearest `data-bound-say-…` attribute. */
export function announceEdit({ element, liveRows }: List, edit: keyof typeof TEXTS, position = 0): void {
  const text = inheritedAttribute(element, SAY + edit) ?? TEXTS[edit];
  announce(element, text.replaceAll("{row}", `${position + 1}`).replaceAll("{count}", `${liveRows.length}`));
}
