import { groupBy } from "../../collections/index.js";
import { parsePath } from "../../keys/index.js";
import { digest } from "../data/digest.js";
import { type Baseline, idOf } from "../data/draft.js";
import { type Control, isHidden, isLocked, type ListScope, type Scope } from "../form/scope.js";
import { isBlank, type ValueReader } from "../form/values.js";
import { findRecordIds } from "./record-ids.js";
import { fixedText, lettersOf, textOfLooseItems } from "./text.js";

const LONG_CODE = /^(?=\S*\d)\S{10,}$/;
const TIME_OF_DAY = /\d[:.]\d\d[:.]\d\d\b/;

/** Notes what a form or row holds. */
export function takeBaseline(scope: Scope, valuesOf: ValueReader): Baseline {
  const controls = [...scope.controls].filter(([, { kind }]) => kind !== "private");
  const fields = new Map(controls.map(([name, control]) => [name, digest(valuesOf(control))]));
  const lists = new Map([...scope.lists].map(([name, list]) => [name, takeRows(list, valuesOf)]));
  const { ids, idIsGuessed } = findRecordIds(scope, valuesOf);

  const data = controls.filter(([name, control]) => scope.list || !isPerRequest(name, control));
  const fingerprint = digest([
    data.map(([name]) => [name, fields.get(name)]),
    [...lists].map(([name, rows]) => [name, rows.map((row) => row.fingerprint)]),
    [...ids],
    scope.deleted,
    lettersOf(textOfLooseItems(scope, ids)),
  ]);
  const locked = controls.filter(([, control]) => isLocked(control)).map(([name]) => name);
  return { fingerprint, fields, ids, idIsGuessed, locked, lists, deleted: scope.deleted };
}

/** A hidden field with a long code or a time is probably new on each request, unless its name says what it is. */
function isPerRequest(name: string, control: Control): boolean {
  const isIndexed = parsePath(name).some((segment) => segment.bracketed);
  if (!isHidden(control) || control.kind !== "data" || isIndexed) return false;
  const { value } = control.fields[0];
  return LONG_CODE.test(value) || TIME_OF_DAY.test(value);
}

/** The text of a row without a certain id is part of its data. Its numbers count only where its values say nothing. */
function takeRows({ rows }: ListScope, valuesOf: ValueReader): Baseline[] {
  const taken = rows.map((row) => ({ row, baseline: takeBaseline(row, valuesOf) }));
  for (const alike of groupBy(taken, ({ baseline }) => baseline.fingerprint).values()) {
    for (const { row, baseline } of alike) {
      const hasOwnId = idOf(baseline) && !baseline.idIsGuessed && alike.length === 1;
      if (hasOwnId) continue;
      const hasOwnValues = alike.length === 1 && [...row.controls.values()].some((one) => !isBlank(valuesOf(one)));
      const text = fixedText(row.element);
      baseline.fingerprint = digest([baseline.fingerprint, hasOwnValues ? lettersOf(text) : text]);
    }
  }
  return taken.map(({ baseline }) => baseline);
}
