// What pages with jQuery need beyond native `input` and `change`. jQuery may load after the grid.
import { type Field, formOf, nameOf } from "../dom/fields.js";
import { isCellField, isCheckable, isEditable } from "./cells/cell.js";

interface Validator {
  readonly settings: { ignore: string; onfocusout: unknown };
  readonly invalid: Record<string, unknown>;
  /** Runs a field's rules and shows nothing. Undefined while a remote rule is pending. */
  check(field: Field): boolean | undefined;
  element(field: Field): void;
}

interface JQueryObject {
  is(selector: string): boolean;
  on(type: string, listener: (event: Event & { isTrigger?: number }) => void): void;
  data(key: "validator"): Validator | undefined;
}

const SLICE_MS = 10;
// Each message costs the validator a pass over the form. A submit shows the rest.
const MAX_MESSAGES = 200;

const page = globalThis as { jQuery?: (element: Element | null) => JQueryObject };

/** A `change` that jQuery triggers, as Select2 does, reaches no native listener. False if the page has no jQuery. */
export function listenToJQueryChanges(element: Element, listener: (event: Event) => void): boolean {
  page.jQuery?.(element).on("change", (event) => {
    if (event.isTrigger) listener(event);
  });
  return !!page.jQuery;
}

/** jquery-validation checks a field again only when it is typed in or left. */
export function recheckIfInvalid(field: Field): void {
  const validator = page.jQuery?.(formOf(field)).data("validator");
  if (validator?.invalid[nameOf(field)]) validator.element(field);
}

/** Validates filled cells as leaving them would. That takes longer than the paste, so it follows in slices. */
export async function validateLater(form: HTMLFormElement | null, rows: readonly HTMLElement[]): Promise<void> {
  const validator = page.jQuery?.(form).data("validator");
  if (!validator?.settings.onfocusout) return;
  let sliceEnd = 0;
  let messages = 0;
  for (const row of rows) {
    if (performance.now() > sliceEnd) {
      await new Promise((resolve) => setTimeout(resolve));
      sliceEnd = performance.now() + SLICE_MS;
    }
    for (const field of row.querySelectorAll("[name]")) {
      if (!isFilledIn(field) || page.jQuery?.(field).is(validator.settings.ignore)) continue;
      if (formOf(field) !== form || validator.check(field) !== false) continue;
      validator.element(field);
      if (++messages === MAX_MESSAGES) return;
    }
  }
}

function isFilledIn(field: Element): field is Field {
  return isCellField(field) && !!field.value && !isCheckable(field) && isEditable(field);
}
