import { Refusal } from "../refusal.js";
import type { Limits } from "../types.js";
import type { PostedPair } from "./pairs.js";

const valueLengthLimit = 4 * 1024 * 1024;

/** Why ASP.NET Core's form reader gives up on a form, if it does. */
export function unreadableForm(form: readonly PostedPair[], limits: Limits): Refusal | undefined {
  const isMultipart = form.some((pair) => pair.file);
  for (const pair of isMultipart ? [] : form.slice(0, limits.valueCount + 1)) {
    const flaw = flawOf(pair, limits);
    if (flaw) return new Refusal(...flaw, [pair.name]);
  }
  if (form.length <= limits.valueCount) return undefined;
  const fix = `Post fewer than these ${form.length} values, or raise ValueCountLimit in FormOptions or [RequestFormLimits].`;
  return new Refusal(`Form value count limit ${limits.valueCount} exceeded.`, fix, [], "value-limit");
}

function flawOf(pair: PostedPair, { keyLength }: Limits): [message: string, fix: string] | undefined {
  if (mayBeLonger(pair.name, keyLength) && isSentLonger(pair, "name", keyLength)) {
    return [`Form key length limit ${keyLength} exceeded.`, "Shorten the name, or raise KeyLengthLimit."];
  }
  if (mayBeLonger(pair.value, valueLengthLimit) && isSentLonger(pair, "value", valueLengthLimit)) {
    return [
      `Form value length limit ${valueLengthLimit} exceeded.`,
      "Send the value as a file, or raise ValueLengthLimit.",
    ];
  }
  const hasNull = pair.name.includes("\0") || pair.value.includes("\0");
  return hasNull ? ["The form value contains invalid characters.", "Remove the null character."] : undefined;
}

/** The limits count bytes before decoding, of which one character can take up nine. */
const mayBeLonger = (decoded: string, limit: number) => decoded.length * 9 > limit;

function isSentLonger(pair: PostedPair, part: "name" | "value", limit: number): boolean {
  const sent = pair.sent ?? new URLSearchParams([[pair.name, pair.value]]).toString();
  const [name = ""] = sent.split("=", 1);
  return new TextEncoder().encode(part === "name" ? name : sent.slice(name.length + 1)).length > limit;
}
