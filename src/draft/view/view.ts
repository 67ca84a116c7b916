import { fieldsOf } from "../../dom/fields.js";
import { findFirst } from "../../dom/safe.js";
import type { RestoreResult } from "../events.js";
import { CHANGED, FILES_NOTE, REPORT } from "../schema.js";
import { formatText } from "./texts.js";

function create(tag: string, ...content: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.append(...content);
  return element;
}

/** Shows or hides the offer, with a note where files had been chosen. */
export function showOffer(element: HTMLElement, isOffered: boolean, needsFiles: boolean): void {
  element.hidden = !isOffered;
  let note = element.querySelector<HTMLElement>(`[${FILES_NOTE}]`);
  if (!note && needsFiles) {
    note = create("p", formatText(element, "draft-files"));
    note.setAttribute(FILES_NOTE, "");
    element.append(note);
  }
  if (note) note.hidden = !needsFiles;
}

export function clearReport(form: HTMLFormElement): void {
  findFirst(form, `[${REPORT}]`)?.replaceChildren();
}

/** Says what a restore left out, in the author's box or in a new one after the offer. Gives the box, if it is used. */
export function showReport(
  element: HTMLElement,
  form: HTMLFormElement,
  result: RestoreResult,
): HTMLElement | undefined {
  const content: HTMLElement[] = [];
  if (result.skipped.length) {
    const list = create("ul");
    for (const { message } of result.skipped) list.append(create("li", message));
    content.push(create("p", formatText(element, "draft-skipped")), list);
  }
  if (result.needsFiles) content.push(create("p", formatText(element, "draft-files")));
  if (!content.length) return undefined;

  const box = findFirst(form, `[${REPORT}]`) ?? element.insertAdjacentElement("afterend", create("div"));
  box?.setAttribute(REPORT, "");
  box?.append(...content);
  return box as HTMLElement;
}

/** The button that had the focus is hidden now. The report comes first, so that a screen reader reads it. */
export function moveFocus(form: HTMLFormElement, report?: HTMLElement): void {
  if (report) {
    report.tabIndex = -1;
    report.focus();
    return;
  }
  const fields = fieldsOf(form).filter((field) => field.getClientRects().length && !field.matches(":disabled"));
  (fields.find((field) => field.hasAttribute(CHANGED)) ?? fields[0])?.focus();
}
