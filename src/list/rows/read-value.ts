import { readFields } from "../dom/field-values.js";
import type { RowValue } from "../events.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import type { Row } from "../model/row.js";
import { allPartsOf } from "./parts.js";

type Branch = Record<string, unknown>;

/** The live rows as plain data. */
export function readValue(change: Change, list: List): RowValue[] {
  return list.liveRows.map((row) => readRow(change, row));
}

function readRow(change: Change, row: Row): RowValue {
  // The row's value stands in a holder, since in a list of scalars it is no object.
  const holder: Branch = {};
  for (const { steps, nested, fields } of allPartsOf(change, row).values()) {
    let [branch, key] = [holder, "row"];
    for (const step of steps) {
      if (!Object.hasOwn(branch, key) || typeof branch[key] !== "object") define(branch, key, step === "0" ? [] : {});
      [branch, key] = [branch[key] as Branch, step];
    }
    define(branch, key, nested ? readValue(change, nested) : readFields(fields));
  }
  return (holder.row ?? {}) as RowValue;
}

/** Assignment would take a field named `__proto__` for the prototype. */
function define(branch: Branch, key: string, value: unknown): void {
  Reflect.defineProperty(branch, key, { value, enumerable: true, writable: true, configurable: true });
}
