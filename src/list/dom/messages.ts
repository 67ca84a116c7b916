// ASP.NET's markup for validation messages, which its own validators write too.
import { findAll } from "../../dom/safe.js";
import { FIELD_ERROR, MESSAGE_ERROR, MESSAGE_VALID, SUMMARY_ERROR, SUMMARY_VALID } from "../schema.js";
import { setAttribute } from "./attributes.js";

export const showsError = (span: Element): boolean => span.matches(`.${MESSAGE_ERROR}`) && !!span.textContent;

/** Whether the span keeps a text of the author's, such as an asterisk. */
export const hasFixedText = (span: Element): boolean => span.matches("[data-valmsg-replace=false]");

export function setMessage(span: Element, message: string): void {
  span.classList.toggle(MESSAGE_ERROR, !!message);
  span.classList.toggle(MESSAGE_VALID, !message);
  if (!hasFixedText(span)) span.textContent = message;
}

export function setInvalid(field: Element, invalid: boolean): void {
  field.classList.toggle(FIELD_ERROR, invalid);
  setAttribute(field, "aria-invalid", invalid && "true");
}

export function clearMessages(row: Element): void {
  for (const span of findAll(row, `.${MESSAGE_ERROR}`)) setMessage(span, "");
  for (const field of findAll(row, `.${FIELD_ERROR}`)) setInvalid(field, false);
}

export function summariesOf(form: HTMLFormElement): HTMLElement[] {
  return findAll(form, `[data-valmsg-summary],.${SUMMARY_ERROR},.${SUMMARY_VALID}`);
}

export function createSummaryItem(message: string): HTMLLIElement {
  const item = document.createElement("li");
  item.textContent = message;
  return item;
}

export function addToSummary(summary: Element, item: Element): void {
  if (!summary.contains(item)) {
    const list = summary.querySelector("ul") ?? summary.appendChild(document.createElement("ul"));
    list.append(item);
  }
  updateSummaryClass(summary);
}

export function updateSummaryClass(summary: Element): void {
  const hasError = findAll(summary, "li").some((item) => item.textContent);
  summary.classList.toggle(SUMMARY_ERROR, hasError);
  summary.classList.toggle(SUMMARY_VALID, !hasError);
}
