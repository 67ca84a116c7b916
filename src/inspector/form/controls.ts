import { findAll, rootOf } from "../../dom/safe.js";

export type SubmitButton = HTMLButtonElement | HTMLInputElement;

/** An input's or button's `type`; for any other element, nothing. */
export function typeOf(control: Element): string {
  return control instanceof HTMLInputElement || control instanceof HTMLButtonElement ? control.type : "";
}

/** The buttons that can submit the form now. `form.elements` would leave out image buttons. */
export function submitButtonsOf(form: HTMLFormElement): SubmitButton[] {
  const buttons = findAll<SubmitButton>(rootOf(form), "button, input:is([type=submit i], [type=image i])");
  return buttons.filter(
    (button) => ["submit", "image"].includes(button.type) && button.form === form && !isDisabled(button),
  );
}

export const isDisabled = (control: Element) => control.matches(":disabled");
export const isCheckable = (control: Element) => ["checkbox", "radio"].includes(typeOf(control));
