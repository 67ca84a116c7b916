// Attributes that hold a row's key with nothing around it to show that: `data-index="2"`, `href="?line=2"`.
// They are learned from the template (see key-patterns.ts), and remembered here for each element.
import { cached } from "../../collections/index.js";
import { attributeOf } from "../../dom/safe.js";
import { isPlainKey } from "../../keys/index.js";
import type { Row } from "../model/row.js";

/** An attribute's text, with a row wherever that row's key stands. */
export type KeyedText = readonly (string | Row)[];

interface KeyAttribute {
  readonly text: KeyedText;
  /** The attribute's value when it was last seen. If other code has changed it since, it is theirs. */
  readonly value: string;
}

const keyAttributes = new WeakMap<Element, Map<string, KeyAttribute>>();

export function noteKeyAttribute(element: Element, attribute: string, text: KeyedText, value: string): void {
  cached(keyAttributes, element, () => new Map()).set(attribute, { text, value });
}

export function keyedTextOf(element: Element, attribute: string): KeyedText | undefined {
  const known = keyAttributes.get(element)?.get(attribute);
  return known && known.value === attributeOf(element, attribute) ? known.text : undefined;
}

export const hasKeyAttributes = (element: Element): boolean => keyAttributes.has(element);

/** The text with each row's present key. A key that could mean something in a URL or a script gives way to a token. */
export function fillKeys(text: KeyedText): string {
  return text.map((part) => (typeof part === "string" ? part : isPlainKey(part.key) ? part.key : part.token)).join("");
}

export function mapStrings(text: KeyedText, map: (part: string) => string | KeyedText): KeyedText {
  return text.flatMap((part) => (typeof part === "string" ? map(part) : part));
}
