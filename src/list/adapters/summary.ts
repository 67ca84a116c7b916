// A validation summary's items name no field, so those of a row are found by their text.
import type { Field } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { fieldsIn } from "../dom/fields.js";
import { addToSummary, summariesOf, updateSummaryClass } from "../dom/messages.js";
import { MESSAGE_ERROR } from "../schema.js";
import type { Adapter } from "../transaction/adapters.js";
import { validatorOf } from "./jquery/api.js";

/** The items that left the summaries with a row, and come back with it. */
const takenItems = new WeakMap<Element, [summary: Element, item: Element][]>();

export const summary: Adapter = {
  afterChange(change) {
    const { arrived, departed, tree } = change;
    for (const row of arrived) putBack(row);
    const form = departed.size && tree.form;
    const summaries = form ? summariesOf(form) : [];
    if (!form || !summaries.length) return;

    const oldNames = change.oldNames();
    // A row that came flagged from the server keeps its message.
    for (const row of departed) if (!arrived.has(row)) takeOut(row, messagesOf(row, form, oldNames), summaries);
  },
};

const shownIn = (row: Element) => findAll(row, `.${MESSAGE_ERROR}`).map((span) => span.textContent);

/** Where the row has no message spans, only jQuery validation knows its messages. */
function messagesOf(row: Element, form: HTMLFormElement, oldNames: Map<Field, string>): unknown[] {
  const shown = shownIn(row);
  const validator = validatorOf(form);
  if (shown.length || !validator) return shown;
  const names = fieldsIn(row).map((field) => oldNames.get(field) ?? "");
  return names.map((name) => validator.invalid[name] && validator.submitted[name]);
}

function takeOut(row: Element, messages: unknown[], summaries: Element[]): void {
  const taken: [Element, Element][] = [];
  for (const message of messages.filter(Boolean)) {
    for (const box of summaries) {
      const item = findAll(box, "li").find(({ textContent }) => textContent === message);
      if (!item) continue;
      item.remove();
      updateSummaryClass(box);
      taken.push([box, item]);
    }
  }
  takenItems.set(row, taken);
}

function putBack(row: Element): void {
  const taken = takenItems.get(row) ?? [];
  takenItems.delete(row);
  // A reset or a validator may have cleared the row's message since.
  const isCleared = (message: string) => !!row.querySelector("[data-valmsg-for]") && !shownIn(row).includes(message);
  for (const [box, item] of taken) if (!isCleared(item.textContent)) addToSummary(box, item);
}
