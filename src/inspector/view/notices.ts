import { html, nothing } from "lit";
import type { Severity } from "../../binder/for-inspector.js";
import type { Inspection } from "../inspection.js";
import type { ModelProblem } from "../model/declared.js";
import { icon } from "./icons.js";

export function notice(tone: Severity, text: string, detail: unknown = nothing) {
  return html`<div class="notice ${tone}">${icon(tone)}<p>${text}</p>${detail}</div>`;
}

export function renderModelProblem(problem: ModelProblem | undefined) {
  if (!problem) return nothing;
  const { text = "", column = 1 } = problem.excerpt ?? {};
  const [before, fault] = [text.slice(0, column - 1).trimStart(), text.slice(column - 1)];
  const excerpt = text.trim() ? html`<pre>${before}<mark>${fault}</mark></pre>` : nothing;
  return notice("error", `The model could not be read. ${problem.message}`, excerpt);
}

export function renderInferring({ isInferred, submission }: Inspection) {
  if (!isInferred) return nothing;
  const clues = submission.form ? "names, input types and data-val attributes" : "names";
  const advice = "For exact answers, give the inspector your model: with asp-for, or as C# in a script element.";
  return notice("info", `Inferring the model from ${clues}. ${advice}`);
}

export function renderEmpty(text: string) {
  return html`<p class="empty">${icon("ok")}${text}</p>`;
}
