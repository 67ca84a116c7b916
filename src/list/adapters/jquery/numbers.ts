import { isMisreadNumber, numberIn } from "../culture-numbers.js";
import type { JQuery, RuleMethod } from "./api.js";

type Test = (number: number, parameter: unknown) => boolean;

const TESTS: Record<string, Test> = {
  number: () => true,
  min: (number, min) => number >= Number(min),
  max: (number, max) => number <= Number(max),
  range: (number, bounds) => number >= Number((bounds as unknown[])[0]) && number <= Number((bounds as unknown[])[1]),
};

const ours = new WeakSet<RuleMethod>();

/** Makes the number rules follow `data-bound-culture`. All else still goes to the method that the page has. */
export function readNumbersInCulture($: JQuery): void {
  const methods = $.validator?.methods ?? {};
  for (const [name, test] of Object.entries(TESTS)) {
    const earlier = methods[name];
    if (!earlier || ours.has(earlier)) continue;
    const method: RuleMethod = function (value, field, parameter) {
      const number = numberIn(field, value);
      if (number !== undefined) return test(number, parameter);
      return isMisreadNumber(field, value) ? false : earlier.call(this, value, field, parameter);
    };
    ours.add(method);
    methods[name] = method;
  }
}
