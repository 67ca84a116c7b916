// Learns from a template's placeholder which attributes of a row hold its key. Take this attribute of a template:
//   onclick="open('Lines[__index__].Sku', __index__)"
// A rename finds the first placeholder by itself, since it is part of a name. That one is replaced by `IN_NAME`. One
// is left, so the attribute is a pattern. Row 2 matches it if it has the text with 2 in both places, and is then
// noted as ["open('Lines[2].Sku', ", row, ")"].
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { attributeOf } from "../../dom/safe.js";
import { lastProperty, rowPath } from "../../keys/index.js";
import { attributeNamesOf } from "../dom/attributes.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { isIndexName } from "../model/paths.js";
import { oncePerChange } from "../model/per-change.js";
import type { Row } from "../model/row.js";
import { ROW } from "../schema.js";
import { kindOf } from "./attribute-kinds.js";
import { fillKeys, type KeyedText, keyedTextOf, mapStrings, noteKeyAttribute } from "./key-attributes.js";
import { movePrefix } from "./move-prefix.js";
import { type Renaming, rewriteText } from "./renaming.js";
import { templatePrefix } from "./rendered-prefix.js";
import { elementsUnder, placeholderOf, warnOfUnreachable } from "./template-placeholder.js";

/** Marks the placeholder where it is part of a name or an id, which a rename finds without help. */
const IN_NAME = "boundlistkey";

interface KeyPattern {
  /** What kind of element has it. */
  readonly signature: string;
  readonly attribute: string;
  readonly text: KeyedText;
  readonly placeholder: string;
  /** The values that other such elements have in the template, and so in every row. */
  readonly constants: (string | null)[];
  /** How many such elements come before it. That tells it from the others where the key equals one of their values. */
  readonly ordinal: number;
}

const patternsOf = oncePerChange((change, list) => groupBy(findPatterns(change, list), ({ signature }) => signature));

/**
 * Notes the attributes of a row that hold its key. In a row from the server, that is only where an attribute equals
 * the template's with the key filled in: any other value may be a database id.
 *
 * @param renderedKey The key that the row's markup was written for.
 * @returns Whether there were any.
 */
export function learnKeyAttributes(change: Change, row: Row, renderedKey: string): boolean {
  const patterns = patternsOf(change, row.list);
  if (!patterns.size) return false;
  let hasAny = false;
  for (const [signature, alike] of groupBy(renamableElements(row.element), signaturesIn(row.element))) {
    for (const pattern of patterns.get(signature) ?? []) {
      for (const [ordinal, element] of alike.entries()) {
        const isAmbiguous = pattern.constants.includes(attributeOf(element, pattern.attribute));
        if ((!isAmbiguous || ordinal === pattern.ordinal) && learn(element, pattern, row, renderedKey)) hasAny = true;
      }
    }
  }
  return hasAny;
}

function learn(element: Element, { attribute, text, placeholder }: KeyPattern, row: Row, renderedKey: string): boolean {
  const value = attributeOf(element, attribute);
  const key = value?.includes(placeholder) ? placeholder : renderedKey;
  if (value !== fillKeys(text).replaceAll(IN_NAME, key).replaceAll(placeholder, key)) return false;
  const keyed = mapStrings(text, (part) => splitAtKeys(part, placeholder, key, row));
  noteKeyAttribute(element, attribute, keyed, value);
  return true;
}

function splitAtKeys(part: string, placeholder: string, renderedKey: string, row: Row): KeyedText {
  return part.split(placeholder).flatMap((piece, at) => {
    const text = piece.replaceAll(IN_NAME, renderedKey);
    return at ? [row, text] : [text];
  });
}

/** Tells like elements of two rows: by their tag, the end of their name, and whether a nested row holds them. */
function signaturesIn(row: Element): (element: Element) => string {
  const own = new Set(renamableElements(row, ROW));
  return (element) => {
    const property = element.hasAttribute("value") ? lastProperty(nameOf(element)) : "";
    return `${own.has(element)} ${element.tagName} ${property}`;
  };
}

function findPatterns(change: Change, list: List): KeyPattern[] {
  const row = list.template?.content.querySelector(ROW);
  const placeholder = row && placeholderOf(row);
  if (!row || !placeholder) return [];
  const elements = elementsUnder(placeholder, row).filter((element) => !isIndexName(nameOf(element), list.path));
  warnOfUnreachable(change, list, elements, placeholder);
  const markNames = namesAndIdsOnly(list, row, elements, placeholder);

  const found: [Element, string, KeyedText][] = [];
  for (const element of elements) {
    for (const attribute of attributeNamesOf(element)) {
      const value = attributeOf(element, attribute) as string;
      const kind = value.includes(placeholder) ? kindOf(element, attribute, list.element) : "text";
      const inherited = keyedTextOf(element, attribute);
      if (!inherited && kind === "text") continue;
      const renaming = attribute === "id" && !list.hasStableIds ? markNames.exceptOwnIds : markNames.all;
      const text = mapStrings(inherited ?? [value], (part) => rewriteText(part, kind, element, renaming));
      if (inherited || fillKeys(text).includes(placeholder)) found.push([element, attribute, text]);
    }
  }
  if (!found.length) return [];

  const signatureOf = signaturesIn(row);
  const bySignature = groupBy(renamableElements(row), signatureOf);
  return found.map(([element, attribute, text]) => {
    const signature = signatureOf(element);
    const alike = bySignature.get(signature) ?? [];
    const others = alike.filter((other) => other !== element);
    const constants = others
      .map((other) => attributeOf(other, attribute))
      .filter((value) => !value?.includes(placeholder));
    return { signature, attribute, text, placeholder, constants, ordinal: alike.indexOf(element) };
  });
}

/** Renamings that put `IN_NAME` wherever an ordinary rename would put the key. */
function namesAndIdsOnly(list: List, row: Element, elements: Element[], placeholder: string) {
  const from = templatePrefix(row, list.path) ?? rowPath(list.path, placeholder);
  const at = from.lastIndexOf(placeholder);
  const to = at < 0 ? from : from.slice(0, at) + IN_NAME + from.slice(at + placeholder.length);
  const exceptOwnIds = movePrefix(list.element, elements, from, to);
  // An id such as `more-__index__` holds the key itself, and the references to it then follow it.
  const all: Renaming = {
    ...exceptOwnIds,
    newId: (id) => (exceptOwnIds.hasId(id) ? id.replaceAll(placeholder, IN_NAME) : exceptOwnIds.newId(id)),
  };
  return { exceptOwnIds, all };
}
