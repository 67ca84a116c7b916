// Whether the page has a draft's rows already, because a script has saved them.
import { isUnset } from "../changes/record-ids.js";
import { digest } from "../data/digest.js";
import { type Baseline, type RowEdits, uneditedRows } from "../data/draft.js";
import { isHidden, type Scope } from "../form/scope.js";
import { currentValues, sameValues } from "../form/values.js";

/** Hidden fields that the user did not set are left out of the comparison, since saving gives a row an id. */
export function showsRow(row: Scope, edits: RowEdits, baseline?: Baseline): boolean {
  const hasValues = [...row.controls].every(([name, control]) => {
    const edit = edits.fields.get(name);
    if (control.kind !== "data" || (isHidden(control) && isUnset(edit?.values ?? []))) return true;
    if (edit) return sameValues(currentValues(control), edit.values);
    return !baseline || digest(currentValues(control)) === baseline.fields.get(name);
  });
  return (
    hasValues &&
    [...row.lists].every(([name, { rows }]) => {
      const baselines = baseline?.lists.get(name) ?? [];
      return showsRows(rows, edits.lists.get(name) ?? uneditedRows(baselines), baselines);
    })
  );
}

export function showsRows(rows: Scope[], edits: RowEdits[], baselines: Baseline[]): boolean {
  const shown = rows.filter((row) => !row.deleted);
  const wanted = edits.filter((row) => !row.deleted);
  return (
    shown.length === wanted.length &&
    wanted.every((row, at) => showsRow(shown[at] as Scope, row, baselines[row.from ?? -1]))
  );
}
