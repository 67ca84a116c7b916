import { isDeletedRow } from "../model/rows-rule.js";
import type { Check } from "./verdict.js";

const largestInt = 2 ** 31 - 1;
const rows = (count: number) => (count === 1 ? "1 row" : `${count} rows`);

export const checkRows: Check<"BoundRows"> = (rule, { value }) => {
  const { minimum = 0, maximum = largestInt } = rule;
  const count = Array.isArray(value) ? value.filter((row) => !isDeletedRow(row, rule)).length : 0;
  if (count >= minimum && count <= maximum) return undefined;
  const template =
    count < minimum ? `{0} must have at least ${rows(minimum)}.` : `{0} can have at most ${rows(maximum)}.`;
  return { template, values: [minimum, maximum] };
};
