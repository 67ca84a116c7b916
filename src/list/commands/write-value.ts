import { canonicalPath, joinPath, rowPath } from "../../keys/index.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { describe } from "../model/report.js";
import type { Row } from "../model/row.js";
import { partsOf } from "../rows/parts.js";
import { detachRow } from "../rows/placement.js";
import { checkKey, nextKey } from "./keys.js";
import { rowFromTemplate } from "./new-row.js";
import { inheritSavedState } from "./saved-records.js";
import { dropRow, insertRow } from "./steps.js";
import { writeField } from "./write-field.js";

/** Dates, files and decimal types have a text of their own, and are one value each. */
const isPlainObject = (value: unknown) =>
  typeof value === "object" &&
  value !== null &&
  !Array.isArray(value) &&
  !(value instanceof Blob) &&
  (!value.toString || value.toString === Object.prototype.toString);

/** Makes a row from the template, with values in its fields and nested lists. Names match ignoring case. */
export function buildRow(change: Change, list: List, values: unknown, key: string): Row {
  const row = rowFromTemplate(change, list, key);
  if (values === null || values === undefined) return row;
  const parts = partsOf(row);

  const write = (path: string, value: unknown): void => {
    if (value === undefined) return;
    const part = parts.get(canonicalPath(path));
    if (part?.nested) {
      writeValue(change, part.nested, value ?? []);
    } else if (Array.isArray(value) && !part) {
      for (const [index, item] of value.entries()) write(rowPath(path, index), item);
    } else if (isPlainObject(value)) {
      for (const [step, item] of Object.entries(value as object)) write(joinPath(path, step), item);
    } else if (part || value !== null) {
      writeField(change, row, parts, path, value);
    }
  };
  write("", values);
  return row;
}

/** Replaces a list's rows. It takes an array, or for a dictionary an object by key. */
export function writeValue(change: Change, list: List, value: unknown): void {
  const { element, liveRows, indexMode, max } = list;
  if (typeof value !== "object") throw new TypeError(describe(element, `takes an array as its value, not "${value}".`));
  const items = Object.entries(value ?? {});
  if (items.length > max)
    throw new RangeError(describe(element, `was given ${items.length} rows, but its max is ${max}.`));

  // Built first, so that a bad value changes nothing.
  const rows = items.map(([name, item], at) => {
    const givenKey = Array.isArray(value) ? liveRows[at]?.key : name;
    return buildRow(change, list, item, indexMode === "none" ? checkKey(list, givenKey) : nextKey(list));
  });
  const predecessors = inheritSavedState(change, list.allRows, rows);

  for (const row of [...liveRows].reverse()) dropRow(change, row);
  rows.forEach((row, at) => {
    // A saved record that comes back takes its old row's place, or it would post twice: once deleted and once new.
    const old = predecessors.get(row);
    if (old?.isDeleted) detachRow(change, old);
    insertRow(change, row, at);
  });
}
