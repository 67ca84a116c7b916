import { fieldsOf } from "../../dom/fields.js";
import { attributeOf, rootOf } from "../../dom/safe.js";

/** The form with this id; without one, the form around `inspector`, else the posting form with the most fields. */
export function findForm(inspector: Element, id: string | undefined): HTMLFormElement | undefined {
  const forms = [...rootOf(inspector).querySelectorAll("form")];
  if (id) return forms.find((form) => attributeOf(form, "id") === id);

  const posting = forms.filter((form) => attributeOf(form, "method")?.toLowerCase() === "post");
  // Forms that a script posts often have no method.
  return inspector.closest("form") ?? largest(posting.length ? posting : forms);
}

function largest(forms: HTMLFormElement[]): HTMLFormElement | undefined {
  const sizes = forms.map((form) => fieldsOf(form).length);
  return forms[sizes.indexOf(Math.max(...sizes))];
}
