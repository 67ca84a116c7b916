import { html, nothing } from "lit";
import { groupBy } from "../../collections/index.js";
import type { Inspection } from "../inspection.js";
import { count, listOf } from "../words.js";
import { icon } from "./icons.js";

/** Whether the server accepts the form. It is green only if every rule was run. */
export function renderVerdict({ result, server, hasModelState, isInferred }: Inspection) {
  const { valid, failure, errors, unchecked } = result;
  if (failure) return html`${icon("error")} Request refused`;
  if (!valid) {
    const noun = hasModelState ? "ModelState error" : "binding error";
    const amount = Object.values(errors).flat().length;
    return html`${icon("error")} ${amount ? count(amount, noun) : "ModelState is not valid"}`;
  }
  if (unchecked.length) return html`${icon("info")} No errors, but ${count(unchecked.length, "rule")} not run`;
  if (isInferred) return html`${icon("info")} No errors, but the C# rules are not known`;
  if (hasModelState) return html`${icon("ok")} ModelState is valid`;
  return html`${icon("ok")} ${server === "blazor" ? "No binding errors" : "Request accepted"}`;
}

/** Names the rules that were not run, and opens to say why. */
export function renderUnchecked({ result: { unchecked } }: Inspection) {
  if (!unchecked.length) return nothing;
  const groups = Array.from(
    groupBy(unchecked, ({ reason }) => reason),
    ([reason, rules]) => html`${rules.map(({ rule }) => html`<dt>${rule}</dt>`)}<dd>${reason}</dd>`,
  );
  return html`
    <details class="unchecked">
      <summary>Not run: ${listOf(unchecked.map(({ rule }) => rule))}</summary>
      <dl>${groups}</dl>
      <p>Submit the form to get the server's answer.</p>
    </details>
  `;
}
