// Additions to aspnet-client-validation's rules, which it calls providers.
import { type Field, nameOf } from "../../dom/fields.js";
import { enclosingRows } from "../model/row.js";
import { hasCulture, isMisreadNumber, numberIn } from "./culture-numbers.js";

type Provider = (value: string, field: Field, parameters: Record<string, string>) => unknown;
export type Providers = Record<string, Provider | undefined>;

const ownProviders = new WeakSet<Provider>();

/** The service takes a hidden `false` beside a required checkbox for an answer, and a filler is none. */
export function ignoreFillers(providers: Providers): void {
  wrapProvider(providers, "required", (earlier) => (value, field, parameters) => {
    const hasFiller = enclosingRows(field).some(({ filler }) => filler?.name === nameOf(field));
    return field.type === "checkbox" && hasFiller ? !!field.checked : earlier?.(value, field, parameters);
  });
}

/** The service has no rule for `data-val-number`, and reads a range's value only up to its first comma. */
export function readNumbersInCulture(providers: Providers): void {
  wrapProvider(providers, "range", (earlier) => (value, field, parameters) => {
    if (isMisreadNumber(field, value)) return false;
    return earlier?.(`${numberIn(field, value) ?? value}`, field, parameters);
  });
  // The first provider of a name stays, so this waits until one is needed, and leaves the page time to add its own.
  if (!providers.number && !document.querySelector("[data-bound-culture]")) return;
  wrapProvider(providers, "number", (earlier) => (value, field, parameters) => {
    if (numberIn(field, value) !== undefined) return true;
    if (isMisreadNumber(field, value)) return false;
    return earlier ? earlier(value, field, parameters) : !value.trim() || !hasCulture(field);
  });
}

function wrapProvider(providers: Providers, name: string, wrap: (earlier?: Provider) => Provider): void {
  const earlier = providers[name];
  if (earlier && ownProviders.has(earlier)) return;
  providers[name] = wrap(earlier);
  ownProviders.add(providers[name]);
}
