import { hasPrefix } from "../../keys/index.js";
import { capacity, checkCapacity } from "../refusal.js";
import type { BindOptions, Body, Field, PostedFile } from "../types.js";
import { type Decoder, decode, decodeSpacesAndBrackets } from "./decode.js";
import type { Entry, KeyNode } from "./key-tree.js";

export type ControlRole = "index" | "handler" | "checkbox-fallback";

/** One pair of the request, and what has become of it. The first pair of a name serves as that name's entry. */
export class PostedPair implements Entry {
  provider = 0;
  order = 0;
  next: Entry | undefined = undefined;
  private withRepeats: PostedPair[] | undefined = undefined;
  status: Field["status"] = "unused";
  path: string | undefined = undefined;
  /** What it is for, if its status is `control`. */
  role: ControlRole | undefined = undefined;
  /** Its name in the key tree, and its name as rewritten from jQuery's style. */
  node: KeyNode | undefined = undefined;
  alias: KeyNode | undefined = undefined;

  constructor(
    readonly source: Field["source"],
    readonly name: string,
    readonly value: string,
    readonly file?: PostedFile,
    /** The urlencoded text that it was read from, and its position among that text's pairs. */
    private readonly parts?: SentParts,
    private readonly position = 0,
  ) {}

  /** Its name and value before decoding. */
  get sent(): string | undefined {
    return this.parts?.at(this.position);
  }

  get pairs(): readonly PostedPair[] {
    return this.withRepeats ?? [this];
  }

  addRepeat(pair: PostedPair): void {
    // No literal, for the reason given at `BindingContext`.
    if (this.withRepeats) this.withRepeats.push(pair);
    else this.withRepeats = Array.of(this, pair);
  }

  /** An entry with this value alone. */
  alone(): Entry {
    return { provider: this.provider, name: this.name, order: this.order, pairs: [this], next: undefined };
  }

  /** It was sent without a `=`. */
  get bare(): boolean {
    return this.sent?.includes("=") === false;
  }
}

export const namesOf = (pairs: readonly { name: string }[]) => [...new Set(pairs.map(({ name }) => name))];

export function isIgnored(name: string, ignore: readonly string[]): boolean {
  return ignore.length > 0 && ignore.some((prefix) => prefix && hasPrefix(name, prefix.replace(/\.$/, "")));
}

/** The body's pairs, then the route's and the query's. */
export function readRequest(body: Body, { route = [], query = [] }: BindOptions, decodeBroken: Decoder): PostedPair[] {
  const form = readPairs(body, "form", decodeBroken);
  const others = readPairs(route, "route", decodeBroken).concat(readPairs(query, "query", decodeBroken));
  return others.length ? form.concat(others) : form;
}

function readPairs(
  input: NonNullable<BindOptions["query"]>,
  source: Field["source"],
  decodeBroken: Decoder,
): PostedPair[] {
  if (typeof input === "string") {
    return readUrlencoded(source === "form" ? input : input.replace(/^\?/, ""), source, decodeBroken);
  }
  const pairs: PostedPair[] = [];
  for (const pair of Symbol.iterator in input ? input : Object.entries(input)) {
    checkCapacity(capacity.values, pairs.push(readPair(pair, source, pairs.length)));
  }
  return pairs;
}

function readUrlencoded(sent: string, source: Field["source"], decodeBroken: Decoder): PostedPair[] {
  checkCapacity(capacity.characters, sent.length);
  const parts = new SentParts(sent);
  const text = decodeSpacesAndBrackets(sent);
  const pairs: PostedPair[] = [];
  for (let start = 0, end = 0, equals = -1, percent = -1; start < text.length; start = end + 1) {
    end = endOfPart(text, "&", start);
    // Where a pair has no `=` or no `%`, the one found belongs to a later pair, and is not searched for again.
    if (equals < start) equals = endOfPart(text, "=", start);
    if (percent < start) percent = endOfPart(text, "%", start);
    let name = text.slice(start, Math.min(equals, end));
    let value = text.slice(equals + 1, end);
    if (percent < end) {
      name = decode(name, decodeBroken);
      value = decode(value, decodeBroken);
    }
    checkCapacity(capacity.values, pairs.push(new PostedPair(source, name, value, undefined, parts, pairs.length)));
  }
  return pairs;
}

/** The pairs of a urlencoded text as they were sent. They are seldom needed, so they are split on demand. */
class SentParts {
  #parts: string[] | undefined;

  constructor(private readonly text: string) {}

  at(position: number): string | undefined {
    this.#parts ??= this.text.split("&");
    return this.#parts[position];
  }
}

function endOfPart(text: string, separator: string, start: number): number {
  const end = text.indexOf(separator, start);
  return end < 0 ? text.length : end;
}

function readPair(pair: unknown, source: Field["source"], position: number): PostedPair {
  const [name, value]: unknown[] = Array.isArray(pair) ? pair : [];
  if (typeof name === "string") {
    if (isFile(value)) return new PostedPair(source, name, value.name, value);
    if (["string", "number", "boolean"].includes(typeof value)) return new PostedPair(source, name, String(value));
  }
  throw new TypeError(
    `Pair ${position} of the ${source} should be [name, value], with a string or a file as its value.`,
  );
}

function isFile(value: unknown): value is PostedFile {
  const { name, size } = Object(value);
  return typeof name === "string" && typeof size === "number";
}
