import { cached, groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { shapeOf } from "../../keys/index.js";
import { setAttribute } from "../dom/attributes.js";
import { CHECKBOX_FALLBACK, createHidden, findInForm } from "../dom/fields.js";
import { closestAncestor, findOwn, referredTo } from "../dom/query.js";
import { IGNORE, SCOPE } from "../schema.js";

const CHECKBOX = "[type=checkbox]";

/** Which boxes had their `false` at the end of each form. A list that is swapped in alone comes without them. */
const shapesWithFallback = new WeakMap<HTMLFormElement, Set<string>>();

/**
 * ASP.NET Core writes each checkbox's hidden `false` at the end of the form, even for a box in a template. This
 * moves each behind its box, where it is renamed, cloned and removed with its row, whoever does that.
 * It has to run before any name changes, since the name is all that ties the two.
 */
export function gatherCheckboxFallbacks(container: Element, form: HTMLFormElement): void {
  const looseByName = (selector: string) =>
    groupBy(
      findInForm(form, selector).filter((input) => !closestAncestor(input, SCOPE)),
      nameOf,
    );
  const fallbacks = looseByName(CHECKBOX_FALLBACK);
  const shapes = cached(shapesWithFallback, form, () => new Set<string>());
  if (!fallbacks.size && !shapes.size) return;
  const otherBoxes = looseByName(CHECKBOX);

  for (const parent of withTemplates(container)) {
    for (const box of findAll(parent, CHECKBOX)) {
      const name = nameOf(box);
      const scope = box.closest(SCOPE);
      const candidates = fallbacks.get(name) ?? [];
      if (!scope || scope.hasAttribute(IGNORE)) continue;
      // A bare name can be shared with a box of the parent model, which keeps its own fallback.
      const isLoose = candidates.length > (otherBoxes.get(name)?.length ?? 0);
      if (!isLoose && !(shapes.has(shapeOf(name)) && box.matches("[value=true]"))) continue;
      shapes.add(shapeOf(name));

      if (!findOwn(scope, CHECKBOX_FALLBACK, SCOPE).map(nameOf).includes(name)) {
        // Not straight behind the box, where it would break the page's `:checked + label` rules.
        box.parentNode?.append(isLoose ? (candidates.pop() as Element) : createFallback(box));
      } else if (isLoose && parent !== container) {
        // A morph may put it back at the end of the form and leave the template as it was.
        candidates.pop()?.remove();
      }
    }
  }
}

function createFallback(box: Element): HTMLInputElement {
  const fallback = createHidden(nameOf(box));
  fallback.value = "false";
  setAttribute(fallback, "form", box.getAttribute("form"));
  return fallback;
}

/** The container, and the content of each template that it holds or names, at any depth. */
function withTemplates(container: Element): Set<ParentNode> {
  // The set grows as templates turn up, and visits each once.
  const parents = new Set<ParentNode>([container]);
  for (const parent of parents) {
    for (const element of [container, ...findAll(parent, "template,[template]")]) {
      const template = referredTo(element, "template") ?? element;
      if (template instanceof HTMLTemplateElement) parents.add(template.content);
    }
  }
  return parents;
}
