import { cached } from "../../collections/index.js";
import type { Validator } from "../model/index.js";
import { displayText } from "./display.js";
import { matchesWhole } from "./pattern/match.js";
import { parsePattern } from "./pattern/parse.js";
import { InvalidPattern, UnsupportedPattern } from "./pattern/source.js";
import { type Check, throws, unknown } from "./verdict.js";

const trees = new WeakMap<Validator, ReturnType<typeof parsePattern>>();

export const checkRegularExpression: Check<"RegularExpression"> = (rule, subject, setting) => {
  const { pattern } = rule;
  if (pattern === "") return throws("The pattern must be set to a valid regular expression.");
  try {
    const tree = cached(trees, rule, () => parsePattern(pattern));
    const text = displayText(subject, setting);
    if (text === undefined) return unknown(`Only the server knows how it writes ${subject.displayName} as text.`);
    if (text === "" || matchesWhole(tree, text)) return undefined;
    return { template: "The field {0} must match the regular expression '{1}'.", values: [pattern] };
  } catch (error) {
    if (error instanceof InvalidPattern) return setting.library.badPattern(pattern, error);
    if (!(error instanceof UnsupportedPattern)) throw error;
    return unknown(
      `The pattern '${pattern}' on ${subject.displayName} was not checked, because it has ${error.message}.`,
    );
  }
};
