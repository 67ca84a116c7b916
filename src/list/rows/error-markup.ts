// The error markup of design systems such as GOV.UK's, Bootstrap and Blazor's, which a copied row must not show.
import { findAll } from "../../dom/safe.js";
import { replaceWords } from "../../keys/index.js";
import { idOf, setAttribute } from "../dom/attributes.js";
import { clearMessages } from "../dom/messages.js";
import { findWithin } from "../dom/query.js";
import { MESSAGE_FOR } from "../schema.js";

/** These are rendered only for an error. */
const ERROR_ELEMENT = `:is([class*=-error-message],.validation-message):not([${MESSAGE_FOR}],[hidden])`;
/** These are always there, and hold the text of an error. */
const ERROR_HOLDER = ".error-message:not([hidden])";
const ERROR_CLASS = /--(error|invalid)$|^(is-invalid|invalid|has-error)$/;

export function removeErrorMarkup(row: HTMLElement): void {
  clearMessages(row);
  const messages = findAll(row, ERROR_ELEMENT);
  const ids = messages.map(idOf);
  for (const message of messages) message.remove();
  for (const holder of findAll(row, ERROR_HOLDER)) holder.replaceChildren();

  for (const field of findWithin(row, "[aria-describedby]")) {
    const others = replaceWords(field.getAttribute("aria-describedby") ?? "", (id) => (ids.includes(id) ? "" : id));
    setAttribute(field, "aria-describedby", others.trim() || null);
  }
  for (const field of findWithin(row, "[aria-invalid=true]")) field.removeAttribute("aria-invalid");
  for (const { classList } of findWithin(row, "[class]")) {
    classList.remove(...[...classList].filter((name) => ERROR_CLASS.test(name)));
  }
}
