import { html, nothing } from "lit";
import type { TreeNode } from "../../binder/for-inspector.js";
import { count, errorText, literal, shorten } from "../words.js";
import { icon } from "./icons.js";
import type { Branch } from "./outline.js";

const PREVIEWED_MEMBERS = 3;

/** The text of one line of the tree, and the errors below it. */
export function renderNode({ node, parent, holdsTrouble }: Branch, isOpen: boolean) {
  const entry = html`<span class="name">${shorten(node.label)}</span>${renderValue(node, isOpen)}`;
  const trouble = html` ${icon("error")}<span class="unseen">has problems inside</span>`;
  return html`
    <div class="line">
      <span>${node.dropped ? html`<s>${entry}</s>` : entry}${holdsTrouble && !isOpen ? trouble : nothing}</span>
      <span class="type">${node.type}</span>
    </div>
    ${node.dropped && !parent?.node.dropped ? remark(`Dropped. ${node.dropped}`) : nothing}
    ${node.errors.map((error) => remark(errorText(error)))}
  `;
}

function renderValue(node: TreeNode, isOpen: boolean) {
  const { kind, value, children } = node;
  if (node.unknown) return html`: <span class="null" title="Only the server knows this value.">unknown</span>`;
  if (kind === "value") return html`: <span class=${value == null ? "null" : typeof value}>${literal(value)}</span>`;
  if (kind === "object") return isOpen ? nothing : html` <span class="muted">${preview(node)}</span>`;

  const dropped = node.dropped ? 0 : children.filter((child) => child.dropped).length;
  const summary =
    count(children.length - dropped, "item") + (dropped ? `, ${dropped.toLocaleString("en")} dropped` : "");
  return html` <span class="muted">${summary}</span>`;
}

/** What tells a folded row from its neighbours: `{ 7, "pen", 2, … }`. */
function preview({ children }: TreeNode): string {
  const values = children.filter(({ kind }) => kind === "value").slice(0, PREVIEWED_MEMBERS);
  const shown = values.map(({ value, unknown }) => (unknown ? "?" : literal(value)));
  return `{ ${[...shown, ...(children.length > shown.length ? ["…"] : [])].join(", ")} }`;
}

const remark = (text: string) => html`<div class="remark error">${icon("error")}<span>${text}</span></div>`;
