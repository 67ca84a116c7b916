import { type Field, formOf, HIDDEN_FIELD, isField, nameOf } from "../../dom/fields.js";
import { attributeOf, findAll, rootOf } from "../../dom/safe.js";
import { FILLER, INVARIANT, MESSAGE_FOR } from "../schema.js";
import { setAttribute } from "./attributes.js";
import { findWithin } from "./query.js";

/** The named fields in an element. The fillers that the list adds are none of the page's fields. */
export function fieldsIn(element: Element): Field[] {
  return findWithin(element, `[name]:not([${FILLER}])`).filter(isField);
}

/** The path that an element speaks of: its name, the field that it marks invariant, or the one it reports on. */
export function pathIn(element: Element): string {
  const name = nameOf(element);
  return name === INVARIANT ? (element as Field).value : name || (attributeOf(element, MESSAGE_FOR) ?? "");
}

/** What matches and belongs to the form, also by a `form` attribute. */
export function findInForm<E extends Element = Field>(form: HTMLFormElement, selector: string): E[] {
  return findAll<E>(rootOf(form), selector).filter((element) => formOf(element) === form);
}

/** A selector for an attribute's value, ignoring case as the servers do. */
export const hasValue = (attribute: string, value: string): string => `[${attribute}="${CSS.escape(value)}" i]`;

/** Adds a hidden input to a row where table markup allows one. It posts to the same form as the row's fields. */
export function appendHidden(row: Element, input: Element): void {
  setAttribute(input, "form", fieldsIn(row)[0]?.getAttribute("form"));
  (findAll(row, ":scope>td,:scope>tr>td").pop() ?? row).append(input);
}

export function createHidden(name: string, input = document.createElement("input")): HTMLInputElement {
  input.type = "hidden";
  input.name = name;
  return input;
}

/** The hidden `false` that ASP.NET posts for a checkbox. A hidden bool of the model is written `False`, and has an id. */
export const CHECKBOX_FALLBACK = `${HIDDEN_FIELD}[value=false]:not([id],[${FILLER}])`;

export const isCheckboxFallback = (element: Element): boolean => element.matches(CHECKBOX_FALLBACK);
