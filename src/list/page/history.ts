// On Back, the browser refills the rows that the server renders by name, and after a renumbering that puts values on
// other records. `autocomplete="off"` stops it, and is set only while the page is out of sight so that autofill works.
import { nameOf } from "../../dom/fields.js";
import { contains, findAll, rootOf } from "../../dom/safe.js";
import { hasPrefix } from "../../keys/index.js";
import { setAttribute } from "../dom/attributes.js";
import { writeFields } from "../dom/field-values.js";
import { pathOf } from "../model/paths.js";
import { connectedTrees, type Tree } from "../model/tree.js";

/** The controls that may not be refilled, with the `autocomplete` that each had. */
const blocked = new Map<Element, string | null>();
/** For each of the inputs among them, what gives it back the value that it was left with. */
const leftValues: (() => void)[] = [];

export function blockRefilling(): void {
  for (const control of connectedTrees().flatMap(controlsOf)) {
    if (!blocked.has(control)) blocked.set(control, control.getAttribute("autocomplete"));
    control.setAttribute("autocomplete", "off");
  }
}

export function allowRefilling(): void {
  for (const [control, value] of blocked) setAttribute(control, "autocomplete", value);
  blocked.clear();
}

/** Firefox also restores whether a button was disabled. */
function controlsOf({ root, isAltered }: Tree): HTMLElement[] {
  const path = pathOf(root);
  const controls = isAltered ? findAll(rootOf(root), "[name]:not(form),button") : [];
  return controls.filter((control) => contains(root, control) || hasPrefix(nameOf(control), path));
}

/**
 * Safari resets the inputs that have `autocomplete="off"` when a page comes back from its cache. The attribute is
 * needed all the same, since the cache may drop the page. What the author wants forgotten is left to Safari.
 */
export function rememberValues(): void {
  leftValues.length = 0;
  for (const [input, autocomplete] of blocked) {
    if (!(input instanceof HTMLInputElement) || autocomplete === "off" || input.type === "password") continue;
    leftValues.push(valueKeeper(input));
  }
}

function valueKeeper(input: HTMLInputElement): () => void {
  const { value, checked } = input;
  const files = [...(input.files ?? [])];
  return () => {
    if (input.checked !== checked) input.checked = checked;
    if (input.value === value) return;
    if (files.length) writeFields([input], files);
    // A listener of `pageshow` may have set another value on purpose.
    else if (input.value === input.defaultValue) input.value = value;
  };
}

/** Safari's reset comes in a task of its own, which is queued before the page is shown. */
export function restoreValues(afterwards: () => void): void {
  const keepers = leftValues.splice(0);
  const restore = () => {
    for (const keep of keepers) keep();
    afterwards();
  };
  restore();
  setTimeout(restore);
}
