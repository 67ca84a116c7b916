import { type Baseline, type Edits, hasEdits, noEdits, type RowEdits } from "../data/draft.js";
import { allControls, isRepeatedName, type ListScope, type Scope } from "../form/scope.js";
import { isInPrivate } from "../form/secrets.js";
import { currentValues, sameValues, serverValues } from "../form/values.js";
import type { Tracker } from "./tracker.js";

export interface Difference {
  /** What may be stored. */
  edits: Edits;
  /** The fields and rows that differ, the private ones too. */
  changed: Element[];
  isDirty: boolean;
}

/** How a form differs from its baseline. */
export function compareForm(form: Scope, tracker: Tracker): Difference {
  return compareScope(form, tracker.baseline, tracker);
}

/** A new row has no baseline, and all its values are edits. */
function compareScope(scope: Scope, baseline: Baseline | undefined, tracker: Tracker): Difference {
  const difference: Difference = { edits: noEdits(), changed: [], isDirty: false };
  compareControls(scope, baseline, tracker, difference);
  for (const [name, list] of scope.lists) {
    const rows = compareList(list, baseline?.lists.get(name) ?? [], tracker, difference);
    // A new row's lists are noted even when empty, since its template may have rows in them.
    const edits = rows ?? (baseline ? undefined : []);
    if (edits && !isInPrivate(list.element)) difference.edits.lists.set(name, edits);
  }
  return difference;
}

function compareControls(scope: Scope, baseline: Baseline | undefined, tracker: Tracker, into: Difference): void {
  for (const [name, control] of scope.controls) {
    if (control.kind === "version") continue;
    const values = currentValues(control);
    const isChanged = baseline
      ? tracker.isChanged(control, values, baseline.fields.get(name))
      : !sameValues(values, serverValues(control));
    if (isChanged) into.changed.push(...control.fields);
    if (control.kind === "data" && (isChanged || !baseline))
      into.edits.fields.set(name, tracker.editOf(control, values));
  }
  // A script may remove a field, as a tag widget does with a tag's hidden input.
  const gone = [...(baseline?.fields.keys() ?? [])].filter((name) => !scope.controls.has(name));
  // The others of that name have moved up. Restoring only them would double the last value, and say nothing.
  for (const name of gone.filter(isRepeatedName)) into.edits.fields.set(name, { values: [] });
  into.isDirty ||= into.changed.length + gone.length > 0;
}

/** Gives the list's rows, unless there is nothing to store for them. */
function compareList(
  list: ListScope,
  baselines: Baseline[],
  tracker: Tracker,
  into: Difference,
): RowEdits[] | undefined {
  const origins = tracker.originsOf(list, baselines);
  const hasSameRows = origins.length === baselines.length && origins.every((origin, at) => origin === at);
  if (!hasSameRows && postsTheSame(list, baselines, tracker)) return undefined;

  const unmovedOrder = origins.filter((origin) => origin !== undefined).sort((a, b) => a - b);
  let savedRowsSeen = 0;
  let needsStoring = !hasSameRows;
  const rows = list.rows.flatMap((row, at): RowEdits[] => {
    const from = origins[at];
    const baseline = baselines[from ?? -1];
    // After a failed post, the list takes a new row for a saved one, and only flags it.
    if (!baseline && row.deleted) return [];
    const { edits, changed, isDirty } = compareScope(row, baseline, tracker);
    const isMoved = baseline && from !== unmovedOrder[savedRowsSeen++];
    const isFlagged = row.deleted !== baseline?.deleted;

    for (const element of changed) into.changed.push(element);
    if (isDirty || isMoved || isFlagged) into.changed.push(row.element);
    into.isDirty ||= isDirty || isFlagged;
    needsStoring ||= isFlagged || hasEdits(edits);
    const key = !baseline && list.indexMode !== "sequential" ? row.key : undefined;
    return [{ ...edits, from, key, deleted: row.deleted }];
  });
  into.isDirty ||= !hasSameRows;
  return needsStoring ? rows : undefined;
}

/** Whether other rows hold the very same values, as when a row was removed and typed in again. */
function postsTheSame({ rows, indexMode }: ListScope, baselines: Baseline[], tracker: Tracker): boolean {
  if (indexMode === "none" || rows.length !== baselines.length) return false;
  return rows.every((row, at) => {
    const canCompare = allControls(row).every(([, { kind }]) => kind !== "private");
    return canCompare && row.deleted === baselines[at]?.deleted && !compareScope(row, baselines[at], tracker).isDirty;
  });
}
