import { type Decimal, FieldText, textOf, toNumber, type Value, withinRange, ZERO } from "./values.js";

export type Operator = (left: Value, right: Value) => Value;

export const OPERATORS = new Map<string, Operator>([
  ["+", arithmetic((a, b) => a.plus(b))],
  ["-", arithmetic((a, b) => a.minus(b))],
  ["*", arithmetic((a, b) => a.times(b))],
  ["/", arithmetic((a, b) => (b.eq(ZERO) ? undefined : a.div(b)))],
  ["<", comparison((order) => order < 0)],
  ["<=", comparison((order) => order <= 0)],
  [">", comparison((order) => order > 0)],
  [">=", comparison((order) => order >= 0)],
  ["==", areEqual],
  ["!=", (left, right) => negate(areEqual(left, right))],
]);

export function negate(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function arithmetic(calculate: (a: Decimal, b: Decimal) => Decimal | undefined): Operator {
  return (left, right) => {
    const [a, b] = [toNumber(left), toNumber(right)];
    const result = a && b && calculate(a, b);
    return result && withinRange(result);
  };
}

function comparison(holds: (order: number) => boolean): Operator {
  return (left, right) => {
    const order = isDate(left) || isDate(right) ? compareDates(left, right) : compareNumbers(left, right);
    return order === undefined ? undefined : holds(order);
  };
}

/** Compares as text if one side is quoted text, or if both are fields and one of them is not a number. */
function areEqual(left: Value, right: Value): boolean | undefined {
  const [a, b] = [textOf(left), textOf(right)];
  const order = compareNumbers(left, right);
  if (order !== undefined) return order === 0;
  return a === undefined || b === undefined ? undefined : a === b;
}

function compareNumbers(left: Value, right: Value): number | undefined {
  const [a, b] = [toNumber(left), toNumber(right)];
  return a && b && a.cmp(b);
}

/** A blank date is neither before nor after another. */
function compareDates(left: Value, right: Value): number | undefined {
  const [a, b] = [textOf(left), textOf(right)];
  if (!a || !b) return undefined;
  return a === b ? 0 : a < b ? -1 : 1;
}

function isDate(value: Value): boolean {
  return value instanceof FieldText && value.isDate;
}
