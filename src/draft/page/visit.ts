// How the user came to this page, and what it says.

import { formOf, isField } from "../../dom/fields.js";
import { findAll, rootOf } from "../../dom/safe.js";
import { digest } from "../data/digest.js";

/** As ASP.NET, Blazor, Bootstrap and ARIA mark a server's error. */
const ERROR =
  ".input-validation-error,.field-validation-error,.validation-summary-errors,.validation-message," +
  ".validation-errors,.is-invalid,[aria-invalid=true]";

/** A view's own message, such as "The order could not be saved". After a redirect, it is about something else. */
const ALERT = ".alert-danger,.error,.error-message,.govuk-error-summary";

/** A URL's path, and a digest of its query, which may hold a token and is to be stored. */
export function addressOf(url: string): string {
  const { pathname, search } = new URL(url, document.baseURI);
  return search ? `${pathname}?${digest(search)}` : pathname;
}

/** The entry for this page's load. There is none where a script, such as Turbo, has gone to another URL since. */
function navigation(): (PerformanceNavigationTiming & { responseStatus?: number }) | undefined {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry && addressOf(entry.name) === addressOf(location.href) ? entry : undefined;
}

/** Whether the page was reached by Back, Forward or a reload. */
export function isReturnVisit(): boolean {
  const type = navigation()?.type;
  return type === "back_forward" || type === "reload";
}

export function showsErrors(form: HTMLFormElement): boolean {
  const { responseStatus = 200, redirectCount = 0 } = navigation() ?? {};
  // A summary may stand outside its form.
  const find = (selector: string) => findAll(rootOf(form), selector).filter((one) => (formOf(one) ?? form) === form);
  return (
    responseStatus >= 400 ||
    find(ERROR).some((error) => isField(error) || hasMessage(error)) ||
    (!redirectCount && find(ALERT).some((alert) => hasMessage(alert) && alert.getClientRects().length > 0))
  );
}

/** A page may keep a message ready for its scripts, empty or hidden. One in a closed tab or section does count. */
function hasMessage(element: Element): boolean {
  return !!element.textContent?.trim() && getComputedStyle(element).display !== "none";
}
