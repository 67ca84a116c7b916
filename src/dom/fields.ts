import { attributeOf, closest, rootOf, toArray } from "./safe.js";

/** An input, select, textarea or form-associated custom element. Buttons are not fields. */
export type Field = HTMLElement & { value: string } & Partial<
    Pick<HTMLInputElement, "type" | "checked" | "defaultChecked" | "files" | "setCustomValidity" | "reportValidity">
  >;

export const HIDDEN_FIELD = "input[type=hidden]";
export const NATIVE_FIELD = "select,textarea,input:not([type=button],[type=submit],[type=reset],[type=image])";

export const nameOf = (element: Element): string => attributeOf(element, "name") ?? "";

export function isField(target: unknown): target is Field {
  if (!(target instanceof HTMLElement) || target instanceof HTMLFormElement) return false;
  if (!target.localName.includes("-")) return target.matches(NATIVE_FIELD);
  // Asked of the class, since the elements in a template are never upgraded.
  const definition = customElements.get(target.localName) as { formAssociated?: boolean } | undefined;
  return !!definition?.formAssociated;
}

/** The form that an element posts to: the one that its `form` attribute names, else the one around it. */
export function formOf(element: Element): HTMLFormElement | null {
  const id = attributeOf(element, "form");
  const named = id ? rootOf(element).getElementById(id) : null;
  return named instanceof HTMLFormElement ? named : closest<HTMLFormElement>(element, "form");
}

/** The form's named fields in page order, including those tied to it by `form=`. */
export function fieldsOf(form: HTMLFormElement): Field[] {
  const listed = toArray<Element>(Reflect.get(HTMLFormElement.prototype, "elements", form));
  return listed.filter((element): element is Field => isField(element) && nameOf(element) !== "");
}
