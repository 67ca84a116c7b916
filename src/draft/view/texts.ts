import { inheritedAttribute } from "../../dom/culture.js";
import { SAY } from "../schema.js";

const TEXTS = {
  "draft-files": "Files are not kept. Choose them again.",
  "draft-skipped": "These changes were not restored:",
  "draft-row": "Row {row}",
  "draft-old-row": "Row {row} of the draft",
  "draft-value": '{name}: you entered "{value}".',
  "draft-add": '{name}: you added "{value}".',
  "draft-remove": "{name}: you removed a row.",
  "draft-order": "{name}: you changed the order.",
  "draft-conflict": "It was changed on the server too.",
  "draft-missing": "The form has changed, and its place was not found.",
  "draft-refused": "The list did not allow it.",
};

const PLACEHOLDER = /{(\w+)}/g;

/** A text in the page's words (a `data-bound-say-<key>` attribute on or around the element), else in English. */
export function formatText(element: Element, key: keyof typeof TEXTS, values: Record<string, string> = {}): string {
  const template = inheritedAttribute(element, SAY + key) ?? TEXTS[key];
  return template.replace(PLACEHOLDER, (placeholder, name: string) => values[name] ?? placeholder);
}
