// Carries out a renaming in two steps: work out every new value, then set them all as if at once.
import { type Field, isField } from "../../dom/fields.js";
import { attributeOf, isConnected } from "../../dom/safe.js";
import { placeholderIn } from "../../keys/index.js";
import { attributeNamesOf } from "../dom/attributes.js";
import type { Change } from "../model/change.js";
import type { Rewrite } from "../model/rewrite.js";
import { type AttributeKind, kindOf } from "./attribute-kinds.js";
import { fillKeys, type KeyedText, keyedTextOf, mapStrings, noteKeyAttribute } from "./key-attributes.js";
import { type Renaming, rewriteText } from "./renaming.js";

export function rename(change: Change, elements: Element[], renaming: Renaming): Rewrite[] {
  const rewrites = planRename(elements, renaming);
  applyRewrites(change, rewrites, renaming.container);
  return rewrites;
}

export function planRename(elements: Element[], renaming: Renaming): Rewrite[] {
  const rewrites: Rewrite[] = [];
  for (const element of elements) {
    for (const attribute of attributeNamesOf(element)) {
      const kind = kindOf(element, attribute, renaming.container);
      if (kind === "text") continue;
      const oldValue = attributeOf(element, attribute) as string;
      const value = newValueOf(element, attribute, oldValue, kind, renaming);
      if (value !== oldValue) rewrites.push({ element, attribute, role: roleOf(element, attribute), oldValue, value });
    }
  }
  return rewrites;
}

function newValueOf(element: Element, attribute: string, old: string, kind: AttributeKind, renaming: Renaming): string {
  const keyed = keyedTextOf(element, attribute);
  if (keyed) return newKeyedValue(element, attribute, keyed, kind, renaming);
  // A placeholder shows that this is the author's markup in a nested template, and not something that a user typed.
  const isTemplateText = kind === "keyOnly" && element.ownerDocument !== document && placeholderIn(old);
  return rewriteText(old, isTemplateText ? "tokens" : kind, element, renaming);
}

function newKeyedValue(element: Element, attribute: string, old: KeyedText, kind: AttributeKind, renaming: Renaming) {
  // The author has put a key in it, so it holds no text of the user's. A piece of a script may start inside a string.
  const partKind = kind === "keyOnly" || kind === "script" ? "tokens" : kind;
  const text = mapStrings(old, (part) => rewriteText(part, partKind, element, renaming));
  const filled = fillKeys(text);
  const oldValue = attributeOf(element, attribute) as string;
  // The renaming has the last word on an id, which may have to stay.
  const value = kind === "id" ? (renaming.newId(oldValue) ?? (attribute === "id" ? oldValue : filled)) : filled;
  if (value === filled) noteKeyAttribute(element, attribute, text, value);
  return value;
}

function roleOf(element: Element, attribute: string): Rewrite["role"] {
  if (attribute !== "name" || !isField(element)) return "other";
  return element.type === "radio" ? "radioName" : "fieldName";
}

/** @param container The list or object in which this happens. The elements are all on the page, or all off it. */
export function applyRewrites(change: Change, rewrites: Rewrite[], container: Element): void {
  const isOnPage = !!rewrites[0] && isConnected(rewrites[0].element);
  if (isOnPage) change.prepareRename();
  const { setAttribute } = Element.prototype;
  const radios: Rewrite[] = [];
  for (const rewrite of rewrites) {
    const { element, attribute, role, oldValue, value } = rewrite;
    if (role !== "other" && isOnPage) change.noteRename(element as Field, oldValue, value);
    // Two radio groups that share a name for a moment lose a choice, so radios go by way of a free name.
    if (role === "radioName") radios.push(rewrite);
    try {
      setAttribute.call(element, attribute, role === "radioName" ? `~${value}` : value);
    } catch {
      change.warn(container, blockedMessage(attribute));
    }
  }
  for (const { element, value } of radios) element.setAttribute("name", value);
}

const blockedMessage = (attribute: string) =>
  `cannot update the "${attribute}" attribute in its rows, because the page requires Trusted Types. That attribute ` +
  "now points at another row. Use an event listener that finds its row with closest().";
