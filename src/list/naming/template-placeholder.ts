import { nameOf } from "../../dom/fields.js";
import { attributeOf } from "../../dom/safe.js";
import { isPlaceholder, lastKey, placeholderIn, rowPathsIn } from "../../keys/index.js";
import { attributeNamesOf } from "../dom/attributes.js";
import { renamableElements } from "../dom/query.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { ROW } from "../schema.js";

/** The `__word__` that stands for the key in a template's row: the one in its names, else the first in any attribute. */
export function placeholderOf(row: Element): string | undefined {
  const elements = renamableElements(row, ROW);
  const keys = elements.flatMap((element) => rowPathsIn(nameOf(element)).map(lastKey).findLast(isPlaceholder) ?? []);
  if (keys[0]) return keys[0];
  const values = elements.flatMap((element) => attributeNamesOf(element).map((name) => attributeOf(element, name)));
  return values.map((value) => placeholderIn(value ?? "")).find(Boolean);
}

/** The elements of a template's row in which its placeholder means that row: not a nested template that uses it too. */
export function elementsUnder(placeholder: string, row: Element): Element[] {
  const all = renamableElements(row);
  const taken = all.flatMap((element) => {
    const inner = element instanceof HTMLTemplateElement && element.content.querySelector(ROW);
    return inner && placeholderOf(inner) === placeholder ? renamableElements(element).slice(1) : [];
  });
  return taken.length ? all.filter((element) => !taken.includes(element)) : all;
}

/** Rewriting a script would be running data as code, and a strict CSP does not let a `style` attribute be set. */
export function warnOfUnreachable(change: Change, list: List, elements: Element[], placeholder: string): void {
  for (const element of elements) {
    const isScript = element.localName === "script";
    if (!(isScript ? element.textContent : attributeOf(element, "style"))?.includes(placeholder)) continue;
    const [place, fix] = isScript
      ? ["a <script>", "Start the row's code from the bound-add event."]
      : ["a style attribute", "Use a class or a data attribute."];
    change.warn(list.element, `cannot replace ${placeholder} in ${place} of its template. ${fix}`);
  }
}
