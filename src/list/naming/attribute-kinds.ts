// Decides what an attribute may hold. To make a rename reach an attribute, or leave one alone, start here.
import { cached } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { attributeOf, closest } from "../../dom/safe.js";
import { idOf } from "../dom/attributes.js";
import { INVARIANT, MESSAGE_FOR } from "../schema.js";

/**
 * - `path`: a field's name.
 * - `id`: one id. `idList`: ids separated by spaces or commas.
 * - `tokens`: anything, in which names and ids may stand as whole tokens.
 * - `script`: the same, but `files[0].name` is code there, and a path counts only inside quotes.
 * - `keyOnly`: no name or id, but the template may show that it holds the row's key.
 * - `text`: never rewritten.
 */
export type AttributeKind = "path" | "id" | "idList" | "tokens" | "script" | "keyOnly" | "text";

const ARIA_REFERENCE = "aria-(activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)";
/** `input` and `toolbar` are Trix's. */
const ID_LIST = new RegExp(
  `^(list|headers|form|template|itemref|anchor|input|toolbar|(data-)?${ARIA_REFERENCE}|.*(for|target))$`,
);
const SHOWN_TEXT =
  /(^|-)(title|alt|placeholder|label|description|roledescription|valuetext|confirm|prompt|message|tooltip|content)$/;
/** A validator's message, or a pattern that is matched against the user's text. */
const VALIDATION_TEXT = /^(pattern|data-val(-\w+|-regex-pattern)?|data-msg.*)$/;
const OWN_TEXT = /^data-bound-(say-.*|action|text)$/;
/** Select2 files its state under `data-select2-id`, and a strict CSP does not let `style` be set. */
const NEVER_AN_ID = /^(type|role|style|srcdoc|data-select2-id|aria-(invalid|selected|expanded|disabled|hidden))$/;
/** Widgets keep a copy of what the user chose in `data-value`. */
const KEY_ONLY = /^(class|data-value)$/;
/** Inline handlers, and the expressions of htmx, Alpine, Vue, AngularJS and Knockout. */
const SCRIPT = /^(on[a-z]+$|(data-)?hx-on|x-|v-|ng-|[@:]|data-bind$)/;
const STIMULUS_TARGET = /^data-(.+)-target$/;

const kindsByName = new Map<string, AttributeKind>([
  ["name", "path"],
  [MESSAGE_FOR, "path"],
  ["id", "id"],
  ["for", "idList"],
]);

function kindByName(attribute: string): AttributeKind {
  if (ID_LIST.test(attribute)) return "idList";
  if ([SHOWN_TEXT, VALIDATION_TEXT, OWN_TEXT, NEVER_AN_ID].some((pattern) => pattern.test(attribute))) return "text";
  if (SCRIPT.test(attribute)) return "script";
  return KEY_ONLY.test(attribute) ? "keyOnly" : "tokens";
}

/** @param list The list that the element is in, or is about to be put in. */
export function kindOf(element: Element, attribute: string, list: Element): AttributeKind {
  if (attribute === "value") return kindOfValue(element);
  if (attribute === "name" && nameOf(element) === INVARIANT) return "text";
  if (attribute === "for" && element.localName === "label") return "id";
  const kind = cached(kindsByName, attribute, kindByName);
  return kind === "idList" && isStimulusTarget(element, attribute, list) ? "keyOnly" : kind;
}

function kindOfValue(element: Element): AttributeKind {
  if (element.localName === "button") return "tokens";
  if (!(element instanceof HTMLInputElement)) return "text";
  if (nameOf(element) === INVARIANT) return "path";
  // An editor may keep the user's text in a hidden field, and a button shows its value.
  return ["hidden", "submit", "button"].includes(element.type) ? "keyOnly" : "text";
}

/** `data-modal-target="more"` may name an id, but in Stimulus it gives the element a role. */
function isStimulusTarget(element: Element, attribute: string, list: Element): boolean {
  const controller = STIMULUS_TARGET.exec(attribute)?.[1];
  if (!controller) return false;
  const selector = `[data-controller~="${CSS.escape(controller)}"]`;
  const namesItself = attributeOf(element, attribute) === idOf(element);
  return namesItself || !!(closest(element, selector) ?? closest(list, selector));
}
