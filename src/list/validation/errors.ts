// The errors that the list itself shows: those of `bound-validate`, and those given to `showErrors`.
import { cached } from "../../collections/index.js";
import type { Field } from "../../dom/fields.js";
import { isConnected } from "../../dom/safe.js";
import {
  addToSummary,
  createSummaryItem,
  hasFixedText,
  setInvalid,
  setMessage,
  showsError,
  summariesOf,
  updateSummaryClass,
} from "../dom/messages.js";
import { MESSAGE } from "../schema.js";

/** An error is tied to elements, so that it follows its row through renames. */
export interface ShownError {
  readonly message: string;
  readonly fields: Field[];
  readonly spans: Element[];
  /** From the server: it blocks no submit, and goes when its field is edited. */
  readonly fromServer: boolean;
}

const showingErrors = new Set<HTMLFormElement>();

export const formsWithErrors = (): HTMLFormElement[] => [...showingErrors];

/** The errors that one form shows. */
export class FormErrors {
  readonly #form: HTMLFormElement;
  /** Each error with its item in each summary. */
  readonly #shown = new Map<ShownError, Map<Element, Element>>();
  // A validator wipes the spans and the summary whenever its own rules pass, so paint again when it does.
  readonly #observer = new MutationObserver(() => this.replace(() => !isConnected(this.#form)));

  constructor(form: HTMLFormElement) {
    this.#form = form;
  }

  get all(): ShownError[] {
    return [...this.#shown.keys()];
  }

  /** Takes away the errors that are over, and shows the rest with the new ones. */
  replace(isOver: (error: ShownError) => boolean, added: ShownError[] = []): void {
    if (!this.#shown.size && !added.length) return;
    this.#observer.disconnect();
    for (const error of this.all.filter(isOver)) this.#erase(error);
    for (const error of added) this.#shown.set(error, new Map());
    if (!this.#shown.size) {
      showingErrors.delete(this.#form);
      return;
    }
    showingErrors.add(this.#form);

    const summaries = summariesOf(this.#form);
    for (const [error, items] of this.#shown) paint(error, items, summaries);
    this.#observer.observe(this.#form, { subtree: true, childList: true, attributeFilter: ["class"] });
  }

  #erase(error: ShownError): void {
    const { message, fields, spans } = error;
    for (const span of spans) {
      if (span.hasAttribute(MESSAGE)) span.remove();
      // A span that shows another text is a validator's by now, and so is the field's state.
      if (span.textContent === message || hasFixedText(span)) setMessage(span, "");
    }
    for (const field of fields) {
      if (!spans.some(showsError)) setInvalid(field, false);
      if (!spans.length) field.setCustomValidity?.("");
    }
    for (const [summary, item] of this.#shown.get(error) ?? []) {
      item.remove();
      updateSummaryClass(summary);
    }
    this.#shown.delete(error);
  }
}

function paint({ message, fields, spans }: ShownError, items: Map<Element, Element>, summaries: Element[]): void {
  for (const field of fields) setInvalid(field, true);
  for (const span of spans) if (!showsError(span)) setMessage(span, message);
  for (const summary of summaries)
    addToSummary(
      summary,
      cached(items, summary, () => createSummaryItem(message)),
    );
}

const errorsByForm = new WeakMap<HTMLFormElement, FormErrors>();

export const errorsOf = (form: HTMLFormElement): FormErrors => cached(errorsByForm, form, () => new FormErrors(form));
