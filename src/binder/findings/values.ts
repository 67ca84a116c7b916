import { isScalar, typeName } from "../model/type-traits.js";
import type { PostedPair } from "../request/pairs.js";
import { convert } from "../values/index.js";
import type { BindingContext } from "../walk/binding-context.js";
import { isFalse, isTrue } from "../walk/checkbox.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type DraftFinding, type Explanation } from "./explanation.js";

/** A value for a place that `winner` has taken. */
export function explainSurplus(pair: PostedPair, winner: PostedPair, isBool: boolean): Explanation {
  const topic = columnOf(pair.name);
  if (winner.source !== pair.source) return { reason: `The ${winner.source}'s ${winner.name} comes first.` };
  const reason = `Only the first value named ${winner.name} is bound.`;
  if (isBool && isFalse(winner) && isTrue(pair) && pair.node?.firstEntry?.pairs.length === 2) {
    const message = `The hidden false of ${pair.name} comes before its checkbox, so it binds as false even when the box is checked.`;
    const fix = "Move the hidden input after the checkbox.";
    return { reason, finding: { code: "checkbox-order", severity: "error", topic, message, fix } };
  }
  // Fields that are both blank lose nothing yet, but will once they are filled in.
  const severity = pair.value !== winner.value ? "error" : pair.value ? "info" : "warning";
  const message = `Several fields are named ${pair.name}, and the server binds only the first.`;
  const fix =
    "Give each field its own name. For rows, render them in a for loop rather than a foreach. For a partial that " +
    "is used twice, give each use its own prefix.";
  return { reason, finding: { code: "duplicate-name", severity, topic, message, fix, names: [winner.name] } };
}

/** A value that did not convert. ModelState reports it, so there is a finding only if the markup is the cause. */
export function explainRejected(
  walk: Walk,
  pair: PostedPair,
  context: BindingContext,
  serverMessage: string,
): Explanation {
  const type = context.type.kind === "collection" ? context.type.element : context.type;
  const reason = serverMessage || `The value does not convert to ${typeName(type)}.`;
  const topic = columnOf(pair.name);
  if (isScalar(type, "bool") && /^(on|off|yes|no|1|0|checked)$/i.test(pair.value)) {
    const message = `${pair.name} posts "${pair.value}", but a bool takes only true or false.`;
    const fix = 'Give the checkbox value="true".';
    return { reason, finding: { code: "checkbox-value", severity: "error", topic, message, fix } };
  }
  const isReal = type.kind === "scalar" && /^(decimal|double|float)$/.test(type.name);
  const withPoint = pair.value.replace(",", ".");
  if (isReal && /\d[.,]\d/.test(pair.value) && !convert(withPoint, type, walk.invariantly).failure) {
    return { reason, finding: cultureNumber(walk, pair, `${pair.value} is refused`) };
  }
  return { reason };
}

export function cultureNumber({ rules, inCulture }: Walk, pair: PostedPair, outcome: string): DraftFinding {
  const isInvariant = !rules.usesCulture || pair.source !== "form" || pair.node?.invariant || !inCulture.culture.name;
  const culture = isInvariant ? "the invariant culture" : inCulture.culture.name;
  const marker = `, or add <input type="hidden" name="__Invariant" value="${pair.name}"> if it always has a decimal point`;
  return {
    code: "culture-number",
    severity: "error",
    topic: columnOf(pair.name),
    message: `The server reads ${pair.name} in ${culture}, where ${outcome}.`,
    fix: isInvariant
      ? 'Post the number with a decimal point, as <input type="number"> does.'
      : `Post the number with the decimal separator of ${culture}${rules.readsInvariantMarkers ? marker : ""}.`,
  };
}
