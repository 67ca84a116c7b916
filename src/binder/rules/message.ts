import { displayText } from "./display.js";
import { type ErrorTemplate, type Setting, throws, type Verdict } from "./verdict.js";

const placeholder = /\{\{|\}\}|\{(\d+) *(?:, *(-?\d{1,6}) *)?(?::([^{}]*))?\}|[{}]/g;

const missingValue =
  "Index (zero based) must be greater than or equal to zero and less than the size of the argument list.";
const strayBrace = "Input string was not in a correct format.";

/** `String.Format`, which throws on a stray brace or a placeholder that has no value. */
export function formatMessage(
  template: string,
  values: NonNullable<ErrorTemplate["values"]>,
  setting: Setting,
): Verdict {
  let fault: string | undefined;
  const message = template.replace(placeholder, (written, index?: string, width = "0", format = "") => {
    if (written === "{{" || written === "}}") return written.charAt(0);
    const value = values[Number(index)];
    if (value === undefined) fault ??= index === undefined ? strayBrace : missingValue;
    const typed = typeof value === "number" ? ({ value, type: { kind: "scalar", name: "int" } } as const) : value;
    const text =
      typeof typed === "object" ? (displayText(typed, setting, format) ?? String(typed.value)) : (typed ?? "");
    return Number(width) < 0 ? text.padEnd(-width) : text.padStart(Number(width));
  });
  return fault ? throws(fault) : { outcome: "invalid", message };
}
