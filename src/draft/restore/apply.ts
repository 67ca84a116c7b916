import { sameName } from "../../keys/index.js";
import { isUnset } from "../changes/record-ids.js";
import type { FieldEdit, RowEdits } from "../data/draft.js";
import type { FormReader } from "../form/reader.js";
import type { Control, ListScope, Scope } from "../form/scope.js";
import { currentValues, sameValues } from "../form/values.js";
import { writeControl } from "../form/write.js";
import { skipsOfList } from "./lost-rows.js";
import type { ListPlan, ScopePlan, Skip } from "./plan.js";
import { RowArranger, type RowWork } from "./rows.js";

/** Carries out a plan, through the lists' public methods. */
export class Restorer implements RowWork {
  readonly skipped: Skip[] = [];
  readonly fetches: RowWork["fetches"] = [];

  constructor(readonly reader: FormReader) {}

  /** One batch for each outermost list, so that each is renumbered once, and a grid has one step to undo. */
  apply(plan: ScopePlan, lists = plan.lists): void {
    const [first, ...others] = lists;
    if (first) first.list.element.batch(() => this.apply(plan, others));
    else this.#applyToScope(plan);
  }

  /** In order. A fetched row's nested lists may add more. */
  async fetchRows(): Promise<void> {
    for (const fetchRow of this.fetches) await fetchRow();
  }

  fillNewRow(element: HTMLElement, list: ListScope, edits: RowEdits): void {
    this.#fill(this.reader.readRow(element, list), edits);
  }

  #applyToScope({ scope, writes, lists }: ScopePlan): void {
    for (const [name, edit] of writes) write(scope.controls.get(name), edit);
    for (const list of lists) {
      for (const row of list.edit) this.#applyToScope(row);
      new RowArranger(this, scope, list).arrange();
    }

    // A listener may have overwritten an earlier field, or have made a field that was not there.
    const unwritten = [...writes].filter(([name, edit]) => !holds(scope.controls.get(name), edit));
    if (!unwritten.length) return;
    const current = scope.list ? this.reader.readRow(scope.element, scope.list) : this.reader.read();
    for (const [name, edit] of unwritten) {
      if (write(current.controls.get(name) ?? scope.controls.get(name), edit)) continue;
      this.skipped.push({ edit: "value", reason: "missing", scope, name, values: edit.values });
    }
  }

  #fill(row: Scope, { fields, lists }: RowEdits): void {
    // After a failed post, a new row has fields that its template lacks, such as an id of 0. They are no loss.
    const writes = new Map([...fields].filter(([name, edit]) => row.controls.has(name) || !isUnset(edit.values)));
    const plans: ListPlan[] = [];
    for (const [name, rows] of lists) {
      const list = row.lists.get(name);
      if (list) plans.push(this.#planNestedRows(list, rows));
      else this.skipped.push(...skipsOfList(row, name, rows));
    }
    this.#applyToScope({ scope: row, writes, lists: plans });
  }

  /** A template may have rows in its nested list. They are used first. */
  #planNestedRows(list: ListScope, rows: RowEdits[]): ListPlan {
    const unused = new Set(list.rows);
    const order = rows.map((edits) => {
      const row = [...unused].find(({ key }) => list.indexMode !== "none" || sameName(key, edits.key ?? ""));
      if (!row) return edits;
      unused.delete(row);
      this.#fill(row, edits);
      return row;
    });
    return { list, order: [...order, ...unused], edit: [], remove: [...unused], undelete: [] };
  }
}

function write(control: Control | undefined, edit: FieldEdit): boolean {
  return control?.kind === "data" && control.fields[0].isConnected && writeControl(control, edit);
}

function holds(control: Control | undefined, { values }: FieldEdit): boolean {
  return sameValues(control?.fields[0].isConnected ? currentValues(control) : [], values);
}
