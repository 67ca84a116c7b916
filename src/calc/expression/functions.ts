import { Decimal, MAX_DIGITS, toBoolean, toNumber, type Value, withinRange, ZERO } from "./values.js";

export type Aggregate = (values: readonly Value[]) => Value;

export const AGGREGATES = new Map<string, Aggregate>([
  ["sum", overNumbers(sum)],
  ["avg", overNumbers((numbers) => (numbers.length ? sum(numbers)?.div(numbers.length) : undefined))],
  ["min", overNumbers((numbers) => pick(numbers, (number, best) => number.lt(best)))],
  ["max", overNumbers((numbers) => pick(numbers, (number, best) => number.gt(best)))],
  ["count", count],
]);

export function round(value: Value, digitsValue: Value): Value {
  const digits = toNumber(digitsValue)?.toNumber();
  const isValid = digits !== undefined && Number.isInteger(digits) && Math.abs(digits) <= MAX_DIGITS;
  return isValid ? toNumber(value)?.round(digits) : undefined;
}

function overNumbers(combine: (numbers: readonly Decimal[]) => Value): Aggregate {
  return (values) => {
    const numbers = values.map(toNumber);
    return numbers.every((number) => number !== undefined) ? combine(numbers) : undefined;
  };
}

function sum(numbers: readonly Decimal[]): Decimal | undefined {
  return withinRange(numbers.reduce((total, number) => total.plus(number), ZERO));
}

function pick(numbers: readonly Decimal[], isBetter: (number: Decimal, best: Decimal) => boolean): Value {
  return numbers.length ? numbers.reduce((best, number) => (isBetter(number, best) ? number : best)) : undefined;
}

function count(values: readonly Value[]): Value {
  const truths = values.map(toBoolean);
  return truths.includes(undefined) ? undefined : new Decimal(truths.filter(Boolean).length);
}
