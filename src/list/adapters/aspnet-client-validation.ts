import { findAll, findFirst } from "../../dom/safe.js";
import { skipsChecks } from "../../dom/submit-guard.js";
import { fieldsIn } from "../dom/fields.js";
import type { Change } from "../model/change.js";
import { FIELD_ERROR, HAS_RULES } from "../schema.js";
import type { Adapter } from "../transaction/adapters.js";
import { ignoreFillers, type Providers, readNumbersInCulture } from "./aspnet-client-providers.js";
import { allJQueries } from "./jquery/api.js";

/** The part of aspnet-client-validation's `ValidationService` that the list uses. */
export interface ValidationService {
  scan(root: ParentNode): void;
  remove(root: ParentNode): void;
  isFieldValid(field: never, prevalidate: boolean): boolean;
  validateField(field: never, callback: () => void): unknown;
  validateForm(form: HTMLFormElement, callback: () => void): unknown;
}

/** These are private in the service's types, so each may be missing. Nothing public does their work. */
interface Internals {
  providers?: Providers;
  formEvents?: Record<string, ((submit: Event) => unknown) | undefined>;
  getElementUID?(form: Element): string;
  removeInput?(field: Element): void;
  renderSummary?(): void;
}

let service: (ValidationService & Internals) | undefined;
/** The fields on which the service showed an error when it was made to let go of them. */
const failingIn = new WeakMap<Change, Element[]>();
/** The forms that passed the service after jQuery triggered their submit, and are being submitted again. */
const passed = new WeakSet<HTMLFormElement>();
const ignoreResult = () => {};

export function setValidationService(validationService: ValidationService): void {
  service = validationService;
}

export const aspnetClientValidation: Adapter = {
  install() {
    const providers = service?.providers;
    if (!providers?.required || document.readyState === "loading") return;
    ignoreFillers(providers);
    readNumbersInCulture(providers);
  },
  beforeRename(change) {
    const form = service && change.tree.form;
    if (form) failingIn.set(change, release(form));
  },
  afterChange(change) {
    const form = (change.arrived.size || change.hasRenamed) && service && change.tree.form;
    if (!form) return;
    // Rows that other code removed were gone before the service could let go of them.
    const removed = [...change.departed].filter((row) => !row.isConnected);
    const failing = [...(failingIn.get(change) ?? []), ...removed.flatMap(release)];
    // A morph may have taken a field's rules away, after which `remove` no longer finds it.
    for (const field of [...change.reloaded].flatMap(fieldsIn)) {
      if (!field.hasAttribute(HAS_RULES)) service?.removeInput?.(field);
    }
    service?.scan(form);
    if (failing.length) service?.renderSummary?.();
    if (!change.reloaded.size) for (const field of failing) service?.validateField(field as never, ignoreResult);
  },
  validate(form) {
    service?.validateForm(form, ignoreResult);
  },
  mayPost(form, submit) {
    const listener = service?.formEvents?.[service.getElementUID?.(form) ?? ""];
    if (!listener || skipsChecks(submit) || passed.has(form)) return true;
    if (submit.type !== "submit") return holdJQuerySubmit(form);
    // Each scan puts the service's listener behind the page's, which would post first. It stops the event by itself,
    // and fires it again once the form is valid.
    listener(submit);
    return true;
  },
};

/** The service files messages by name, so it has to let go of them while the old names stand. */
function release(root: Element): Element[] {
  // The server's messages have the same class, and validating their fields would wipe them.
  const failing = findAll(root, `.${FIELD_ERROR}`).filter((field) => !service?.isFieldValid(field as never, false));
  service?.remove(root);
  return failing;
}

/** The service never hears of a submit that jQuery triggers, and answers only later. */
function holdJQuerySubmit(form: HTMLFormElement): false {
  Promise.resolve(service?.validateForm(form, ignoreResult)).then((isValid) => {
    if (!isValid) return findFirst(form, `.${FIELD_ERROR}`)?.focus();
    passed.add(form);
    try {
      allJQueries()[0]?.(form).trigger("submit");
    } finally {
      passed.delete(form);
    }
  });
  return false;
}
