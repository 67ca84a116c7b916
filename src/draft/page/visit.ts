// How the user came to this page, and what it says.

import { formOf } from "../../dom/fields.js";
import { findAll, rootOf } from "../../dom/safe.js";

/** As ASP.NET, Blazor, Bootstrap and ARIA mark a server's error. */
const ERROR =
  ".input-validation-error,.field-validation-error,.validation-summary-errors,.validation-message," +
  ".validation-errors,.is-invalid,[aria-invalid=true]";

export function pathAndQuery(url: string): string {
  const { pathname, search } = new URL(url, document.baseURI);
  return pathname + search;
}

/** The entry for this page's load. There is none where a script, such as Turbo, has gone to another URL since. */
function navigation(): (PerformanceNavigationTiming & { responseStatus?: number }) | undefined {
  const [entry] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return entry && pathAndQuery(entry.name) === pathAndQuery(location.href) ? entry : undefined;
}

/** Whether the page was reached by Back, Forward or a reload. */
export function isReturnVisit(): boolean {
  const type = navigation()?.type;
  return type === "back_forward" || type === "reload";
}

/** A summary may stand outside its form. */
export function showsErrors(form: HTMLFormElement): boolean {
  const status = navigation()?.responseStatus ?? 200;
  return status >= 400 || findAll(rootOf(form), ERROR).some((error) => (formOf(error) ?? form) === form);
}
