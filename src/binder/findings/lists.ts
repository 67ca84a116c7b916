import { sameName } from "../../keys/index.js";
import { namesOf, type PostedPair } from "../request/pairs.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Cause } from "../walk/causes.js";
import { isFalse } from "../walk/checkbox.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type DraftFinding, type Explanation, subjectOf } from "./explanation.js";

const rowNumber = /^(0|[1-9]\d*)$/;
const placeholder = /^(__|\{|#|%|\$)/;

/** What stands in the brackets after the list's name, if the pair is in a row at all. */
export function rowKeyOf({ name }: PostedPair, { key }: BindingContext): string | undefined {
  const close = name.indexOf("]", key.length);
  const isInRow = name[key.length] === "[" && close > 0 && sameName(name.slice(0, key.length), key);
  return isInRow ? name.slice(key.length + 1, close) : undefined;
}

/** A row of a list that is counted from 0. */
export function explainUncounted(
  walk: Walk,
  pair: PostedPair,
  context: BindingContext,
  gap: Extract<Cause, { kind: "gap" }>,
  rowKey: string,
): Explanation {
  const row = `${context.key}[${rowKey}]`;
  const topic = columnOf(context.key);
  if (!rowNumber.test(rowKey)) {
    const takesIndex = walk.rules.indexProviders !== 0;
    const reason = `The key of ${row} is not a row number, and ${takesIndex ? "no .Index field lists it" : "this server ignores .Index"}.`;
    const index =
      takesIndex && rowKey ? `, or post a hidden ${context.below("Index").key} with the value ${rowKey}` : "";
    const message = `${reason} The server drops the row.`;
    const fix = `Number the rows from 0 without gaps${index}.`;
    return { reason, finding: { code: "unlisted-row", severity: severityOf(pair, rowKey), topic, message, fix } };
  }
  const { position, wasPosted } = gap;
  const missing = `${context.key}[${position}]`;
  const reason = `The list ${subjectOf(walk, context)} ends at ${missing}, which ${wasPosted ? "did not bind" : "is missing"}.`;
  const fix = wasPosted
    ? `Correct ${missing}, so that the server also reads the rows after it.`
    : "Renumber the rows from 0 without gaps, as <bound-list> does, and make sure that every row posts at least one field.";
  const message = `${reason} The server drops ${row} and every later row${wasPosted ? "" : ", and reports nothing"}.`;
  return { reason, finding: { code: "index-gap", severity: "error", topic, message, fix } };
}

/** A row of a list that has an `.Index`. */
export function explainUnlisted(
  walk: Walk,
  pair: PostedPair,
  context: BindingContext,
  { index, isStray }: Extract<Cause, { kind: "unlisted" }>,
  rowKey: string,
): Explanation {
  const indexName = index[0]?.name ?? "";
  const topic = columnOf(context.key);
  if (isStray)
    return {
      reason: `The server takes the value named ${indexName} for the list's index.`,
      finding: strayIndex(walk, context, indexName),
    };
  const reason = `${indexName} does not list the row ${context.key}[${rowKey}].`;
  const message = `${reason} When there is an .Index field, the server reads only the rows that it lists.`;
  const fix = `Add <input type="hidden" name="${indexName}" value="${rowKey}"> to the row.`;
  return { reason, finding: { code: "unlisted-row", severity: severityOf(pair, rowKey), topic, message, fix } };
}

/** A list without a prefix takes any value named `index` for its `.Index`. */
export function strayIndex(walk: Walk, list: BindingContext, indexName: string): DraftFinding {
  const name = subjectOf(walk, list);
  const outcome = walk.rules.fillsUnboundRows ? "gets one empty item, and no other rows" : "gets no rows";
  return {
    code: "shadowed-list",
    severity: "error",
    topic: name,
    message: `The server takes the value named ${indexName} for the index of the list ${name}. The list ${outcome}.`,
    fix: `Rename ${indexName}, or give the list a fixed prefix with [Bind(Prefix = "${name}")] or [BindProperty(Name = "${name}")].`,
    names: [indexName],
  };
}

/** Razor leaves the hidden `false` of a template's checkbox in the form, where it does no harm. */
function severityOf(pair: PostedPair, rowKey: string): "info" | "error" {
  return isFalse(pair) && placeholder.test(rowKey) ? "info" : "error";
}

/** A pair at or below a name that has a plain value. */
export function explainShadowed(
  walk: Walk,
  pair: PostedPair,
  context: BindingContext,
  plain: readonly PostedPair[],
): Explanation {
  const isPlain = pair.node === context.node || pair.alias === context.node;
  const hidden = context.type.kind === "class" ? "properties" : "rows";
  const names = namesOf(plain.slice(0, 1));
  const reason = isPlain
    ? `${subjectOf(walk, context)} takes ${hidden}, not a single value.`
    : `The plain value named ${names[0]} hides the ${hidden} of ${subjectOf(walk, context)}.`;
  if (isPlain && pair.value === "") return { reason };
  const message = `A field has the name ${names[0]} and nothing after it. The server reads that field, and ignores the ${hidden}.`;
  const fix = `Remove or rename the field ${names[0]}.`;
  return {
    reason,
    finding: { code: "shadowed-list", severity: "error", topic: columnOf(context.key), message, fix, names },
  };
}
