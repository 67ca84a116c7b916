// Two ways in which browsers remember a form wrongly.
import { fieldsOf } from "../../dom/fields.js";
import { closest } from "../../dom/safe.js";
import type { FormReader } from "../form/reader.js";
import { allControls, type Control } from "../form/scope.js";
import { currentValues } from "../form/values.js";
import { writeControl } from "../form/write.js";

/** WebKit resets the fields with `autocomplete="off"` when a page returns from its cache. This fills them in again. */
export function keepValuesInPageCache(reader: FormReader, signal: AbortSignal): void {
  let left = new Map<Control, string[]>();
  const note = ({ persisted }: PageTransitionEvent) => {
    const controls = persisted ? allControls(reader.latest()).map(([, control]) => control) : [];
    const atRisk = controls.filter(({ kind, fields }) => kind === "data" && closest(fields[0], "[autocomplete=off i]"));
    left = new Map(atRisk.map((control) => [control, currentValues(control)]));
  };
  const fillIn = () => {
    for (const [control, values] of left) writeControl(control, { values });
    left.clear();
  };
  addEventListener("pagehide", note, { signal });
  // The reset is a task of its own, which WebKit queues before this event.
  addEventListener("pageshow", () => setTimeout(fillIn), { signal });
}

/**
 * After a reload, Firefox writes a hidden field's last value into the markup, where it would pass for the server's.
 * Call this at the start. It gives the function that puts the first values back, for when the page is gone for good.
 */
export function noteHiddenValues(form: HTMLFormElement): () => void {
  const hidden = fieldsOf(form).filter((field) => field.type === "hidden");
  const values = new Map(hidden.map((field) => [field, field.value]));
  return () => {
    for (const [field, value] of values) if (field.value !== value) field.value = value;
  };
}
