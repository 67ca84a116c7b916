import { Refusal } from "../refusal.js";
import { namesOf, type PostedPair } from "../request/pairs.js";

export function unclosedBracket(message: string, pairs: readonly PostedPair[]): Refusal {
  const names = namesOf(pairs);
  return new Refusal(message, `Close the bracket in ${names[0]}.`, names, "malformed-name");
}
