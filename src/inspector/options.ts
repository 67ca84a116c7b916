import type { BindOptions } from "../binder/for-inspector.js";
import { statedCulture } from "../dom/culture.js";
import type { Submission } from "./form/submission.js";
import type { InspectorHost } from "./host.js";

/** The binder checks each option's value, and names the one at fault. */
export function optionsFrom(inspector: InspectorHost, { form, method }: Submission): BindOptions {
  const { server, culture, parameter, bindPrefix, handler, route, ignore, limits } = inspector;
  return {
    server: server || undefined,
    culture: culture ?? (form && statedCulture(form)),
    parameter: parameter?.trim() || undefined,
    prefix: bindPrefix ?? undefined,
    handler: handler || undefined,
    method: method === "get" ? "get" : "post",
    route: entriesOf("route", route),
    ignore: ignore?.split(/[\s,]+/).filter(Boolean),
    limits: Object.fromEntries(entriesOf("limits", limits).map(([name, value]) => [name, Number(value)])),
  };
}

/** @example entriesOf("route", "id=7"), entriesOf("route", '{"id": 7}') // both [["id", "7"]] */
function entriesOf(attribute: string, text: string | undefined): [string, string][] {
  if (!text?.trim().startsWith("{")) return [...new URLSearchParams(text?.trim())];
  try {
    return Object.entries(JSON.parse(text)).map(([name, value]) => [name, String(value)]);
  } catch (cause) {
    throw new TypeError(`The ${attribute} attribute should be a JSON object, or pairs such as "a=1&b=2".`, { cause });
  }
}
