import { nameOf } from "../../dom/fields.js";
import { closest, parentOf } from "../../dom/safe.js";
import { joinPath } from "../../keys/index.js";
import type { SkippedEdit } from "../events.js";
import { type Control, type Scope, SHARED } from "../form/scope.js";
import { isChoice } from "../form/values.js";
import type { Skip } from "../restore/plan.js";
import { LIST, ROW } from "../schema.js";
import { formatText } from "./texts.js";

/** Describes a skipped edit by the names, row numbers and labels that the page has after the restore. */
export function describeSkip(element: Element, skip: Skip): SkippedEdit {
  const { edit, reason, scope, values = [], draftRows } = skip;
  const name = skip.name.startsWith(SHARED) ? skip.name.slice(SHARED.length) : skip.name;
  const control = edit === "value" ? scope.controls.get(skip.name) : undefined;
  const rowNames = rowNumbers(scope.element).map((row) => formatText(element, "draft-row", { row: `${row}` }));
  if (draftRows) rowNames.push(formatText(element, "draft-old-row", { row: draftRows.join(".") }));
  const place = [...rowNames, (control && labelOf(control)) || name].filter(Boolean).join(", ");
  const value = values
    .map((one) => optionText(control, one))
    .filter(Boolean)
    .join(", ");
  const sentences = [
    formatText(element, `draft-${edit}`, { name: place, value }),
    formatText(element, `draft-${reason}`),
  ];
  const fullName = control ? nameOf(control.fields[0]) : joinPath(prefixOf(scope), name);
  return { edit, reason, name: fullName, values, message: sentences.join(" ") };
}

function prefixOf({ element, list, prefix }: Scope): string {
  return list?.element.contains(element) ? list.element.prefixOf(element) : prefix;
}

/** The number of the row that an element is or stands in, after those of the rows around that. */
function rowNumbers(element: Element | null): number[] {
  const row = element && closest(element, ROW);
  const number = row ? (row.closest(LIST)?.rows.indexOf(row) ?? -1) + 1 : 0;
  return row && number ? [...rowNumbers(parentOf(row)), number] : [];
}

function labelOf({ fields }: Control): string | undefined {
  const [field] = fields;
  // In a group, each label names one choice.
  const label =
    isChoice(field) && fields.length > 1
      ? field.closest("fieldset")?.querySelector("legend")
      : (field as HTMLInputElement).labels?.[0];
  return field.getAttribute("aria-label") ?? (label ? ownText(label) : undefined);
}

/** A label may hold its select, and so the text of the options. */
function ownText(label: Element): string {
  const parts = Array.from(label.childNodes).filter(
    (node) => !(node instanceof Element && node.matches("select,textarea")),
  );
  return parts
    .map((node) => node.textContent)
    .join("")
    .trim();
}

function optionText(control: Control | undefined, value: string): string {
  const field = control?.fields[0];
  const options = field instanceof HTMLSelectElement ? Array.from(field.options) : [];
  return options.find((option) => option.value === value)?.text ?? value;
}
