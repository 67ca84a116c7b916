import type { TypeReference } from "../model/index.js";
import { isScalar } from "../model/type-traits.js";
import type { Entry } from "../request/key-tree.js";
import type { PostedPair } from "../request/pairs.js";
import type { BindingContext } from "./binding-context.js";
import type { Walk } from "./walk.js";

const isWord = (value: string | undefined, word: string) =>
  value === word || (value?.length === word.length && value.toLowerCase() === word);

export const isFalse = (pair: PostedPair | undefined) => isWord(pair?.value, "false");
export const isTrue = (pair: PostedPair | undefined) => isWord(pair?.value, "true");

/** What a checked checkbox posts: its value, and the hidden `false` that stands in when it is not checked. */
export function isCheckboxPair(pairs: readonly PostedPair[]): boolean {
  return pairs.length === 2 && isFalse(pairs[1]) && !isFalse(pairs[0]);
}

/** The hidden `false` relies on the first value winning, and in a collection every value binds. */
export function observeCheckboxPairs(
  walk: Walk,
  context: BindingContext,
  element: TypeReference,
  { pairs }: Entry,
): void {
  const hasPairs = isScalar(element, "bool")
    ? pairs.some(isTrue) && pairs.every((pair, at) => !isTrue(pair) || isFalse(pairs[at + 1]))
    : pairs.length > 1 && pairs.some(isFalse);
  if (hasPairs) walk.observations.push({ kind: "checkbox-pairs", context, pairs });
}
