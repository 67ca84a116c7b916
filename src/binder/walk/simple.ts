import type { SimpleType } from "../model/index.js";
import { allowsNull, isScalar } from "../model/type-traits.js";
import { Refusal } from "../refusal.js";
import type { PostedPair } from "../request/pairs.js";
import { type Conversion, convert } from "../values/index.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import { isCheckboxPair } from "./checkbox.js";
import type { Walk } from "./walk.js";

export function bindSimple(walk: Walk, context: BindingContext, type: SimpleType): Bound {
  const { rules } = walk;
  const entry = walk.valuesAt(context);
  if (entry ? context.node.hasNamesBelow : context.node.providers) walk.stop(context, { kind: "no-such-name" });
  if (!entry) return undefined;
  if (walk.validatesGraph) walk.state.expect(context.node);

  const { pairs } = entry;
  const used = pairs.length > 1 && !rules.joinsValues(context, walk.model) ? [pairs[0] as PostedPair] : pairs;
  const text = rules.join(used);
  const conversion = convertText(walk, context, used, text, type);
  if (used !== pairs) leaveLaterValues(walk, context, pairs);

  if (conversion.failure) {
    walk.reject(context, rules.conversionError(conversion, context, pairs, walk), used);
    return undefined;
  }
  const { value } = conversion;
  if (value === null && rules.blankError && !allowsNull(type, walk.model)) {
    walk.reject(context, rules.blankError(context, pairs, walk), used);
    return undefined;
  }
  if (value === null && rules.onceRefusedBlanks && context.parent) {
    walk.observations.push({ kind: "blank-nullable", context, pairs: used });
  }
  for (const pair of used) walk.take(pair, context);
  context.node.places = conversion.places;
  return isScalar(type, "string") && !context.target?.keepEmptyString && rules.becomesNull(text, context)
    ? null
    : value;
}

export function convertText(
  walk: Walk,
  context: BindingContext,
  pairs: readonly PostedPair[],
  text: string,
  type: SimpleType,
): Conversion {
  const first = pairs[0] as PostedPair;
  if (first.file?.name) return { failure: "wordless" };
  const conversion = convert(text, type, walk.conversionFor(first, context));
  if (conversion.failure === "throws") throw new Refusal(conversion.message, "Correct the value.", [first.name]);
  if (!conversion.failure && conversion.regrouped) {
    walk.observations.push({ kind: "regrouped", context, pairs, detail: `${text} binds as ${conversion.value}` });
  }
  return conversion;
}

const laterValue = { kind: "later-value" } as const;

function leaveLaterValues(walk: Walk, context: BindingContext, pairs: readonly PostedPair[]): void {
  if (isScalar(context.type, "bool") && isCheckboxPair(pairs))
    walk.control(pairs[1] as PostedPair, "checkbox-fallback");
  else walk.leave(pairs.slice(1), "unused", context, laterValue);
}
