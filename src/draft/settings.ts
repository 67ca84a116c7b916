import { attributeOf, closest, findAll, rootOf } from "../dom/safe.js";
import { addressOf } from "./page/visit.js";
import { DRAFT } from "./schema.js";

const DEFAULT_HOURS = 24;
const HOUR = 60 * 60 * 1000;

export interface Settings {
  key: string;
  hasOwnKey: boolean;
  isLocal: boolean;
  /** In milliseconds. A draft in the tab's storage needs none. */
  lifetime?: number;
}

/** A wrong attribute is reported, and its default is used. */
export function readSettings(element: Element, form: HTMLFormElement): Settings {
  const key = element.getAttribute("key");
  const storage = element.getAttribute("storage") ?? "session";
  if (storage !== "session" && storage !== "local") {
    console.error(`<${DRAFT}>: storage="${storage}" is not valid. Use "session" or "local".`, element);
  }
  const isLocal = storage === "local";
  const hours = readHours(element) ?? (isLocal ? DEFAULT_HOURS : undefined);
  return { key: key || defaultKey(element, form), hasOwnKey: !!key, isLocal, lifetime: hours && hours * HOUR };
}

function readHours(element: Element): number | undefined {
  const expires = element.getAttribute("expires");
  if (expires === null) return undefined;
  const hours = Number(expires);
  if (hours > 0 && Number.isFinite(hours)) return hours;
  console.error(`<${DRAFT}>: expires="${expires}" is not valid. Use a number of hours above 0.`, element);
  return undefined;
}

/** Several forms without ids are told apart by their action and position. */
function defaultKey(element: Element, form: HTMLFormElement): string {
  const page = addressOf(location.href);
  const id = attributeOf(form, "id");
  if (id) return `${page}#${id}`;
  const drafts = findAll<Element>(rootOf(form), DRAFT).filter((draft) => closest(draft, "form:not([id])"));
  return drafts.length > 1 ? `${page}#${drafts.indexOf(element)} ${attributeOf(form, "action") ?? ""}` : page;
}
