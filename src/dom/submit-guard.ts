import { cached } from "../collections/index.js";
import { lookForScripts } from "./late-scripts.js";
import { listen, type Root } from "./safe.js";

/** Tells whether a submit may go ahead. `skipsChecks` is true for a button such as Cancel. */
export type SubmitGuard = (form: HTMLFormElement, skipsChecks: boolean, event: Event) => boolean;

/** The part of jQuery through which a triggered submit passes before any handler hears it. */
export interface JQueryEvents {
  event: { special: Record<string, TriggerHooks | undefined> };
}

interface TriggerHooks {
  trigger?(this: EventTarget, ...args: unknown[]): unknown;
  [GUARDED]?: true;
}

/** Stands in for the `submit` event, which `$(form).submit()` does not fire. The guards of all script files hear it. */
const JQUERY_SUBMIT = "bound-jquery-submit";
const GUARDED = Symbol.for(JQUERY_SUBMIT);

/** jQuery validation gives the class `cancel` the same meaning as `formnovalidate`. */
const SKIPS_CHECKS = "[formnovalidate],.cancel";

const listeners = new WeakMap<SubmitGuard, (event: Event) => void>();

/** Asks the guard before any other listener hears of a submit, since those may post the form by themselves. */
export function guardSubmits(root: Root, mayPost: SubmitGuard): void {
  const listener = cached(listeners, mayPost, () => (event: Event) => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement) || mayPost(form, skipsChecks(event), event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  for (const type of ["submit", JQUERY_SUBMIT]) listen(root, type, listener, { capture: true });
  lookForScripts(root, guardGlobalJQuery);
}

export function skipsChecks(submit: Event): boolean {
  return !!(submit as SubmitEvent).submitter?.matches(SKIPS_CHECKS);
}

function guardGlobalJQuery(): void {
  const { jQuery } = globalThis as { jQuery?: JQueryEvents };
  if (jQuery?.event) guardJQuerySubmits(jQuery);
}

/** Makes the submits that this jQuery triggers pass the guards. */
export function guardJQuerySubmits({ event: { special } }: JQueryEvents): void {
  special.submit ??= {};
  const hooks = special.submit;
  if (hooks[GUARDED]) return;
  hooks[GUARDED] = true;
  const earlier = hooks.trigger;
  hooks.trigger = function (...args) {
    const question = new Event(JQUERY_SUBMIT, { cancelable: true });
    const isHeld = this instanceof HTMLFormElement && !EventTarget.prototype.dispatchEvent.call(this, question);
    return isHeld ? false : earlier?.apply(this, args);
  };
}
