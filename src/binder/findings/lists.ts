import { sameName } from "../../keys/index.js";
import { namesOf, type PostedPair } from "../request/pairs.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Cause } from "../walk/causes.js";
import { isFalse } from "../walk/checkbox.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type Explanation } from "./explanation.js";

const listName = ({ key }: BindingContext) => key || "the list";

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
  if (!/^(0|[1-9]\d*)$/.test(rowKey)) {
    const takesIndex = walk.rules.indexProviders !== 0;
    const reason = `${row} is not numbered 0, 1, 2…, and ${takesIndex ? "no .Index lists it" : "this server ignores .Index"}.`;
    const index =
      takesIndex && rowKey ? `, or post a hidden ${context.below("Index").key} with the value ${rowKey}` : "";
    const message = `${reason} The row is dropped.`;
    const fix = `Number the rows from 0 without gaps${index}.`;
    return { reason, finding: { code: "unlisted-row", severity: severityOf(pair, rowKey), topic, message, fix } };
  }
  const { position, wasPosted } = gap;
  const missing = `${context.key}[${position}]`;
  const reason = `${listName(context)} ends at ${missing}, which ${wasPosted ? "did not bind" : "is missing"}.`;
  const fix = wasPosted
    ? `Correct ${missing}, so that the server reads on.`
    : "Renumber the rows from 0 without gaps, as <bound-list> does, and see that every row posts at least one field.";
  const message = `${reason.replace(/^the/, "The")} The server drops ${row} and every later row, and reports nothing.`;
  return { reason, finding: { code: "index-gap", severity: "error", topic, message, fix } };
}

/** A row of a list that has an `.Index`. */
export function explainUnlisted(
  pair: PostedPair,
  context: BindingContext,
  { index, isStray }: Extract<Cause, { kind: "unlisted" }>,
  rowKey: string,
): Explanation {
  const indexName = index[0]?.name ?? "";
  const topic = columnOf(context.key);
  if (isStray) {
    const reason = `The value named ${indexName} is taken for the list's index.`;
    const message = `${reason} It lists none of the rows, so they are all dropped.`;
    const fix = `Rename ${indexName}, or give the rows the parameter's name as a prefix.`;
    return { reason, finding: { code: "shadowed-list", severity: "error", topic, message, fix, names: [indexName] } };
  }
  const reason = `${indexName} does not list the row ${context.key}[${rowKey}].`;
  const message = `${reason} Once there is an .Index, the server reads only the rows that it lists.`;
  const fix = `Add <input type="hidden" name="${indexName}" value="${rowKey}"> to the row.`;
  return { reason, finding: { code: "unlisted-row", severity: severityOf(pair, rowKey), topic, message, fix } };
}

/** Razor leaves the hidden `false` of a template's checkbox in the form, where it does no harm. */
function severityOf(pair: PostedPair, rowKey: string): "info" | "error" {
  return isFalse(pair) && /^(__|\{|#|%|\$)/.test(rowKey) ? "info" : "error";
}

/** A pair at or below a name that has a plain value. */
export function explainShadowed(pair: PostedPair, context: BindingContext, plain: readonly PostedPair[]): Explanation {
  const isPlain = pair.node === context.node || pair.alias === context.node;
  const hidden = context.type.kind === "class" ? "properties" : "rows";
  const names = namesOf(plain.slice(0, 1));
  const reason = isPlain
    ? `${context.key} takes ${hidden}, not a value of its own.`
    : `The plain value named ${names[0]} hides the ${hidden} of ${context.key}.`;
  if (isPlain && pair.value === "") return { reason };
  const message = `A field is named ${names[0]} itself, so the server reads that and ignores the ${hidden} below it.`;
  const fix = `Remove or rename the field ${names[0]}.`;
  return {
    reason,
    finding: { code: "shadowed-list", severity: "error", topic: columnOf(context.key), message, fix, names },
  };
}
