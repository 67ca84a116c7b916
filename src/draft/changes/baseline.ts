import { groupBy } from "../../collections/index.js";
import { parsePath } from "../../keys/index.js";
import { digest } from "../data/digest.js";
import { type Baseline, idOf } from "../data/draft.js";
import { type Control, isHidden, isLocked, type ListScope, type Scope } from "../form/scope.js";
import { isInPrivate } from "../form/secrets.js";
import { isBlank, type ValueReader } from "../form/values.js";
import { findRecordIds } from "./record-ids.js";

/** Text that is not the server's, or that follows the fields: messages, results and widgets. */
const CHANGING_TEXT =
  "bound-list,button,output,script,select,style,textarea,[role],[aria-hidden],[contenteditable],.ts-wrapper," +
  "[data-valmsg-for],[data-bound-calc],[data-bound-check],[data-bound-text],[data-bound-private]";

const GENERATED_VALUE = /^(?=\S*\d)\S{10,}$/;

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
  ]);
  const locked = controls.filter(([, control]) => isLocked(control)).map(([name]) => name);
  return { fingerprint, fields, ids, idIsGuessed, locked, lists, deleted: scope.deleted };
}

/** A hidden field with a long code or a time is probably new on each request, unless its name says what it is. */
function isPerRequest(name: string, control: Control): boolean {
  const isIndexed = parsePath(name).some((segment) => segment.bracketed);
  return isHidden(control) && control.kind === "data" && !isIndexed && GENERATED_VALUE.test(control.fields[0].value);
}

/** Where neither an id nor values tell which record a row is, as with unanswered questions, its text has to. */
function takeRows({ rows }: ListScope, valuesOf: ValueReader): Baseline[] {
  const taken = rows.map((row) => ({ row, baseline: takeBaseline(row, valuesOf) }));
  for (const alike of groupBy(taken, ({ baseline }) => baseline.fingerprint).values()) {
    for (const { row, baseline } of alike) {
      const isEmpty = () => !idOf(baseline) && [...row.controls.values()].every((one) => isBlank(valuesOf(one)));
      if ((alike.length > 1 || isEmpty()) && !isInPrivate(row.element)) {
        baseline.fingerprint = digest([baseline.fingerprint, fixedText(row.element)]);
      }
    }
  }
  return taken.map(({ baseline }) => baseline);
}

function fixedText(parent: Element): string {
  return Array.from(parent.childNodes, (node) => {
    if (node instanceof Text) return node.data.trim();
    return node instanceof Element && !node.matches(CHANGING_TEXT) ? fixedText(node) : "";
  }).join("");
}
