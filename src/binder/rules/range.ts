import { cached } from "../../collections/index.js";
import type { RangeRule } from "../model/index.js";
import type { Conventions } from "../values/culture.js";
import { displayText } from "./display.js";
import { crossedLimits, stringOf } from "./length.js";
import { fromString, sortKey, toNumber } from "./range-values.js";
import { isNumber } from "./type-names.js";
import {
  type Check,
  type ErrorTemplate,
  type Setting,
  type TypedValue,
  throws,
  unknown,
  type Verdict,
} from "./verdict.js";

type Key = ReturnType<typeof sortKey>;

interface Limits {
  readonly low: Key;
  readonly high: Key;
  readonly error: ErrorTemplate;
}

const isNumeric = (limit: number | string) => typeof limit === "number" || limit.endsWith("Infinity");

function typedLimits({ minimum, maximum, operand }: RangeRule): [TypedValue, TypedValue] {
  const type = { kind: "scalar", name: operand } as const;
  return [
    { value: minimum, type },
    { value: maximum, type },
  ];
}

export const checkRange: Check<"Range"> = (rule, subject, setting) => {
  const hasNumbers = isNumeric(rule.minimum) && isNumeric(rule.maximum);
  return (hasNumbers ? checkNumericRange : checkTypedRange)(rule, subject, setting);
};

/** `[Range(1, 10)]` rounds the value to an `int` first, so 10.4 passes. */
const checkNumericRange: Check<"Range"> = (rule, subject, setting) => {
  const { minimum, maximum, operand } = rule;
  if (Number(minimum) > Number(maximum)) return crossed(...typedLimits(rule), setting);
  if (subject.value === null || subject.value === "") return undefined;
  const value = toNumber(subject, operand, setting.context);
  if (operand === "int" && (value >= 2 ** 31 || value < -(2 ** 31))) {
    return throws("Value was either too large or too small for an Int32.");
  }
  return isWithin(value, Number(minimum), Number(maximum), rule) ? undefined : error(rule, ...typedLimits(rule));
};

const checkTypedRange: Check<"Range"> = (rule, subject, setting) => {
  const { operand } = rule;
  if (operand === "string") return unknown(`The range of ${subject.displayName} depends on the server's sort order.`);
  const limits = limitsOf(rule, setting);
  if ("outcome" in limits) return limits;
  if (subject.value === null || subject.value === "") return undefined;

  const text = stringOf(subject);
  const typed = text === undefined ? subject : fromString(text, operand, rule.convertValueInInvariantCulture, setting);
  if ("outcome" in typed) return isNumber(operand) ? typed : limits.error;
  const comparable = typed.type.kind === "scalar" && typed.type.name === operand;
  return comparable && isWithin(sortKey(typed.value, operand), limits.low, limits.high, rule)
    ? undefined
    : limits.error;
};

const limitsByCulture = new WeakMap<RangeRule, Map<Conventions, Limits | Verdict>>();

function limitsOf(rule: RangeRule, setting: Setting): Limits | Verdict {
  const byCulture = cached(limitsByCulture, rule, () => new Map<Conventions, Limits | Verdict>());
  return cached(byCulture, setting.conventions, () => readLimits(rule, setting));
}

/** `[Range(typeof(decimal), "0.01", "100")]` reads its limits in the request's culture, and throws if it cannot. */
function readLimits(rule: RangeRule, setting: Setting): Limits | Verdict {
  const { operand, parseLimitsInInvariantCulture } = rule;
  const minimum = fromString(String(rule.minimum), operand, parseLimitsInInvariantCulture, setting);
  const maximum = fromString(String(rule.maximum), operand, parseLimitsInInvariantCulture, setting);
  if ("outcome" in minimum) return minimum;
  if ("outcome" in maximum) return maximum;
  const [low, high] = [sortKey(minimum.value, operand), sortKey(maximum.value, operand)];
  return low > high ? crossed(minimum, maximum, setting) : { low, high, error: error(rule, minimum, maximum) };
}

function isWithin(value: Key, low: Key, high: Key, { minimumIsExclusive, maximumIsExclusive }: RangeRule): boolean {
  return (minimumIsExclusive ? value > low : value >= low) && (maximumIsExclusive ? value < high : value <= high);
}

function error(
  { minimumIsExclusive, maximumIsExclusive }: RangeRule,
  minimum: TypedValue,
  maximum: TypedValue,
): ErrorTemplate {
  const [low, high] = [minimumIsExclusive, maximumIsExclusive].map((exclusive) => (exclusive ? " exclusive" : ""));
  return { template: `The field {0} must be between {1}${low} and {2}${high}.`, values: [minimum, maximum] };
}

function crossed(minimum: TypedValue, maximum: TypedValue, setting: Setting) {
  return throws(crossedLimits(displayText(minimum, setting) ?? "", displayText(maximum, setting) ?? ""));
}
