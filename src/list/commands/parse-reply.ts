import { findAll } from "../../dom/safe.js";
import { attributeNamesOf, setAttribute } from "../dom/attributes.js";
import { takeRow } from "./new-row.js";
import { trustHtml } from "./trusted-types.js";

export interface Reply {
  readonly row: HTMLElement;
  /** What was taken out because it would have run: `<script>`, `onchange`. */
  readonly dropped: string[];
}

/** The tag of the first row. */
const ROW_TAG = /<([\w-]+)[^<]*?(?:\sdata-bound-row|(?<=<bound-row))/i;
const TABLE_PART = /^t(r|body)$/i;
const LOADS_URL = ["src", "data"];
const SCRIPT_URL = /^\W*javascript:/i;

/** The row in a server's reply, without anything that would run. */
export function parseReply(html: string): Reply {
  // Table parts survive only in a table, and an inert document loads and runs nothing.
  const isTablePart = TABLE_PART.test(ROW_TAG.exec(html)?.[1] ?? "");
  const context = document.implementation.createHTMLDocument().createElement(isTablePart ? "table" : "div");
  context.innerHTML = trustHtml(html);
  const dropped = new Set<string>();
  removeScripts(context, dropped);
  const row = takeRow(context);
  if (!row) throw new Error("the reply has no <bound-row> and no element with data-bound-row.");
  return { row, dropped: [...dropped] };
}

function removeScripts(parent: ParentNode, dropped: Set<string>): void {
  for (const element of findAll(parent, "*")) {
    if (element instanceof HTMLTemplateElement) removeScripts(element.content, dropped);
    if (element.localName === "script") {
      element.remove();
      dropped.add("<script>");
    }
    for (const name of attributeNamesOf(element).filter((one) => runsScript(element, one))) {
      setAttribute(element, name, null);
      dropped.add(name);
    }
  }
}

/** No event's name has a hyphen, as the attribute `on-label` does. */
function runsScript(element: Element, attribute: string): boolean {
  if (LOADS_URL.includes(attribute)) return SCRIPT_URL.test(element.getAttribute(attribute) ?? "");
  return attribute === "srcdoc" || (attribute.startsWith("on") && !attribute.includes("-"));
}
