import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { CHECKBOX_FALLBACK, findInForm } from "../dom/fields.js";
import { closestAncestor, findOwn, referredTo } from "../dom/query.js";
import { IGNORE, SCOPE } from "../schema.js";

const CHECKBOX = "[type=checkbox]";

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
  if (!fallbacks.size) return;
  const otherBoxes = looseByName(CHECKBOX);

  for (const parent of withTemplates(container)) {
    for (const box of findAll(parent, CHECKBOX)) {
      const name = nameOf(box);
      const scope = box.closest(SCOPE);
      const candidates = fallbacks.get(name) ?? [];
      // A bare name can be shared with a box of the parent model, which keeps its own fallback.
      if (candidates.length <= (otherBoxes.get(name)?.length ?? 0) || !scope || scope.hasAttribute(IGNORE)) continue;
      const hasFallback = findOwn(scope, CHECKBOX_FALLBACK, SCOPE).map(nameOf).includes(name);
      // Not straight behind the box, where it would break the page's `:checked + label` rules.
      if (!hasFallback) box.parentNode?.append(candidates.pop() as Element);
      // A morph may put it back at the end of the form and leave the template as it was.
      else if (parent !== container) candidates.pop()?.remove();
    }
  }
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
