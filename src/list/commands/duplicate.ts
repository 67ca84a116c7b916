import { type Field, HIDDEN_FIELD } from "../../dom/fields.js";
import { isChoice, readFields } from "../dom/field-values.js";
import type { Change } from "../model/change.js";
import type { List } from "../model/list.js";
import { describe } from "../model/report.js";
import type { Row } from "../model/row.js";
import { lacksOwnTemplate, templateFrom } from "../rows/blank.js";
import { allPartsOf, partsOf } from "../rows/parts.js";
import { COPY, ROW } from "../schema.js";
import { nextKey } from "./keys.js";
import { rowFromTemplate } from "./new-row.js";
import { dropRow, insertRow } from "./steps.js";
import { writeField } from "./write-field.js";

const LOCKS = ["readonly", "disabled"];
const EDITABLE = `:not(${HIDDEN_FIELD},[readonly],[disabled])`;

/** flatpickr hides or locks the field that it edits for the user, and Trix keeps its text in a hidden one. */
function isCopied(field: Field): boolean {
  if (field.matches(`${EDITABLE},[${COPY}],.flatpickr-input`)) return true;
  return !!field.id && !!field.closest(ROW)?.querySelector(`trix-editor[input="${CSS.escape(field.id)}"]`);
}

/** A select's options come whole, so that one which was loaded into it keeps its label. */
function copyOf(fields: Field[]): unknown {
  const selects = fields.filter((field) => field instanceof HTMLSelectElement);
  const isSelected = selects.length === fields.length || selects.some(({ multiple }) => multiple);
  return isSelected ? selects.flatMap(({ selectedOptions }) => [...selectedOptions]) : readFields(fields);
}

const snapshotOf = (fields: Field[]) => JSON.stringify(readFields(fields));

/** Makes a new row with what the user can edit in another, including its nested rows. */
export class Duplicate {
  readonly #change: Change;
  readonly #copies: { fields: Field[]; snapshot: string; write(): void }[] = [];

  constructor(change: Change) {
    this.#change = change;
  }

  make(source: Row, list: List, key: string): Row {
    const change = this.#change;
    // Rows can differ in their text and their fields, so without a template the source itself is the model.
    const original = lacksOwnTemplate(list) ? source.original : undefined;
    const row = rowFromTemplate(change, list, key, original && templateFrom(change, list, original));
    row.original = original;

    const parts = partsOf(row);
    for (const [canonical, { path, fields, nested }] of allPartsOf(change, source)) {
      const counterpart = parts.get(canonical);
      if (nested && counterpart?.nested) {
        this.#copyRows(nested, counterpart.nested);
      } else if (nested) {
        if (nested.liveRows.length)
          change.warn(list.element, `has no list "${path}" in its template, so that was not copied.`);
      } else if (fields.some(isCopied) && !counterpart?.fields.some(isRecordControl)) {
        if (counterpart && lacksOwnTemplate(list)) unlock(fields, counterpart.fields);
        const write = () => writeField(change, row, parts, path, copyOf(fields));
        write();
        this.#copies.push({ fields, snapshot: snapshotOf(fields), write });
      }
    }
    return row;
  }

  /** Copies again the values that have changed in the source since `make`. */
  copyLaterEdits(): void {
    for (const { fields, snapshot, write } of this.#copies) if (snapshotOf(fields) !== snapshot) write();
  }

  #copyRows(source: List, target: List): void {
    const { length } = source.liveRows;
    if (length > target.max)
      throw new RangeError(describe(target.element, `was given ${length} rows, but its max is ${target.max}.`));
    for (const row of [...target.liveRows]) dropRow(this.#change, row);
    source.liveRows.forEach((row, at) => {
      const key = nextKey(target, target.indexMode === "none" ? row.key : undefined);
      insertRow(this.#change, this.make(row, target, key), at);
    });
  }
}

/** A box that held its record's id, and was disabled in the copy. */
const isRecordControl = (field: Field) => isChoice(field) && field.matches("[disabled][value='']");

/** A field that a script has unlocked in the source since the page loaded has to be open in the copy too. */
function unlock(sources: Field[], copies: Field[]): void {
  copies.forEach((copy, at) => {
    if (sources[at]?.matches(EDITABLE)) for (const lock of LOCKS) copy.removeAttribute(lock);
  });
}
