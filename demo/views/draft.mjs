import { html } from "../server/layout.mjs";
import { addButton, field, input, numbered, rowActions, rowsAndTemplate } from "./helpers.mjs";

const expenses = [
  { id: 7, purpose: "Train to Leeds", amount: "48.20" },
  { id: 8, purpose: "Hotel", amount: "96.00" },
];

const expenseRow = (prefix, { id, purpose, amount } = {}) => html`
  <bound-row>
    <div class="row-head"><h2>${numbered("Expense")}</h2>${rowActions("expense")}</div>
    <div class="fields">
      ${id ? input(`${prefix}.Id`, id, "hidden") : ""}
      ${field("Purpose", `${prefix}.Purpose`, purpose)}
      ${field("Amount", `${prefix}.Amount`, amount)}
    </div>
  </bound-row>`;

export const draft = {
  title: "Drafts",
  description: "Edit this expense claim, then reload the page or close the tab. One click brings back your work.",
  scripts: ["/dist/bound-draft.js"],
  styles: ["/draft.css"],
  fields: html`
    <bound-draft storage="local" hidden>
      <p>You have unsaved changes from earlier.</p>
      <button type="button" class="primary" data-bound-action="restore-draft">Restore</button>
      <button type="button" data-bound-action="discard-draft">Discard</button>
    </bound-draft>
    <div class="fields">${field("Trip", "Trip", "Trade fair")}</div>
    <bound-list name="Expenses">${rowsAndTemplate("Expenses", expenses, expenseRow)}${addButton("expense")}</bound-list>
    <p class="hint unsaved">Not posted yet. Changed fields and rows are marked.</p>`,
  model: "Claim",
  csharp: `
    public class Claim
    {
        [Required] public string? Trip { get; set; }
        public List<Expense> Expenses { get; set; } = [];
    }

    public class Expense
    {
        public int? Id { get; set; }
        [Required] public string? Purpose { get; set; }
        public decimal Amount { get; set; }
    }`,
};
