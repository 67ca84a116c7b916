import type { Tracker } from "../changes/tracker.js";
import { digest } from "../data/digest.js";
import type { Baseline, Changes, Edits, FieldEdit } from "../data/draft.js";
import { type Scope, SHARED } from "../form/scope.js";
import { currentValues, sameValues } from "../form/values.js";
import { skipsOfList } from "./lost-rows.js";
import { compareRecords } from "./match.js";
import type { ScopePlan, Skip } from "./plan.js";
import { ListPlanner, type Planning } from "./plan-list.js";

export interface Plan {
  form: ScopePlan;
  skipped: Skip[];
  /** `shown`: the page has all of the draft already. `foreign`: the draft was made on another record. */
  verdict: "useful" | "shown" | "foreign";
}

/** Works out what restoring would do to a form. */
export function planRestore(form: Scope, tracker: Tracker, { baseline, edits }: Changes): Plan {
  const planner = new Planner(tracker);
  const plan = planner.planScope(form, baseline, tracker.baseline, edits);
  const { skipped, hasWork } = planner;
  const names = [...edits.fields.keys(), ...edits.lists.keys()];
  const isForeign = (name: string) => compareRecords(name, baseline, tracker.baseline) === "other";
  if (names.length && names.every(isForeign)) return { form: plan, skipped, verdict: "foreign" };
  return { form: plan, skipped, verdict: hasWork || skipped.length ? "useful" : "shown" };
}

class Planner implements Planning {
  readonly skipped: Skip[] = [];
  hasWork = false;

  constructor(readonly tracker: Tracker) {}

  planScope(scope: Scope, before: Baseline, now: Baseline, edits: Edits): ScopePlan {
    const plan: ScopePlan = { scope, writes: new Map(), lists: [] };
    for (const [name, edit] of edits.fields) {
      if (this.#mayWrite(scope, name, edit, before, now)) plan.writes.set(name, edit);
    }
    for (const [name, rows] of edits.lists) {
      const list = scope.lists.get(name);
      if (list && compareRecords(name, before, now) === "same") {
        const listPlan = new ListPlanner(this, { scope, name, list, before, now }).plan(rows);
        if (listPlan) plan.lists.push(listPlan);
      } else {
        this.skipped.push(...skipsOfList(scope, name, rows));
      }
    }
    return plan;
  }

  #mayWrite(scope: Scope, name: string, { values }: FieldEdit, before: Baseline, now: Baseline): boolean {
    const control = scope.controls.get(name);
    // In a radio group across rows, the row that gains the choice takes it from this one.
    if (name.startsWith(SHARED) && control?.fields[0].type === "radio" && !values.length) return false;

    const isShown = sameValues(control ? currentValues(control) : [], values);
    const reason = findObstacle(name, values, before, now);
    if (reason && !isShown) this.skipped.push({ edit: "value", reason, scope, name, values });
    this.hasWork ||= !reason && !isShown;
    return !reason;
  }
}

function findObstacle(name: string, values: string[], before: Baseline, now: Baseline): Skip["reason"] | undefined {
  if (compareRecords(name, before, now) !== "same") return "missing";
  const served = now.fields.get(name);
  if (served !== before.fields.get(name) && served !== digest(values)) return served ? "conflict" : "missing";
  return now.locked.includes(name) && !before.locked.includes(name) ? "conflict" : undefined;
}
