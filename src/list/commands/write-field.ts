import { canonicalPath, joinPath, shapeOf } from "../../keys/index.js";
import { writeFields } from "../dom/field-values.js";
import type { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { addHiddenField, type Part } from "../rows/parts.js";

/** Writes a value to the fields at a path in a new row, and tells the console of one that has no place there. */
export function writeField(change: Change, row: Row, parts: Map<string, Part>, path: string, value: unknown): void {
  const warn = (message: string) => change.warn(row.list.element, message);
  const part = parts.get(canonicalPath(path));
  if (part) {
    if (!writeFields(part.fields, value)) warn(`could not put the value "${value}" into its field "${path}".`);
    return;
  }

  // A template leaves out the id that rendered rows have. Without it, a saved record would post as a new one.
  const model = change.tree.hiddenModels.get(shapeOf(joinPath(row.prefix, path)));
  if (!model || Array.isArray(value)) {
    warn(`has no field "${path}" in its template, so that value was left out.`);
  } else if (value !== "") {
    const input = model.cloneNode() as HTMLInputElement;
    input.removeAttribute("id");
    const field = addHiddenField(row, path, input);
    field.value = `${value}`;
    parts.set(canonicalPath(path), { path, steps: [], fields: [field] });
  }
}
