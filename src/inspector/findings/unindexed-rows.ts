import type { Finding } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { isCheckable, isDisabled, typeOf } from "../form/controls.js";
import type { Submission } from "../form/submission.js";
import { listOf } from "../words.js";
import { distinct, type PageFinding } from "./page-finding.js";

/**
 * Without a model, repeated names pass for lists of values. But names that take turns (Sku, Qty, Sku, Qty) are more
 * likely rows from a `foreach`. `known` are the binder's findings, which may have told so already.
 */
export function unindexedRows({ fields }: Submission, known: Finding[]): PageFinding[] {
  if (known.some(({ code }) => code === "duplicate-name")) return [];
  const byName = groupBy(fields.filter(isTypedInto), nameOf);
  const repeated = fields.filter((field) => isTypedInto(field) && byName.get(nameOf(field))?.[1]);
  const names = distinct(repeated.map(nameOf));
  const turns = repeated.map(nameOf).filter((name, at, all) => name !== all[at - 1]).length;
  if (turns <= names.length) return [];
  return [
    {
      code: "duplicate-name",
      severity: "warning",
      names,
      message: `${listOf(names)} repeat like the fields of rows, but they have no index. The server cannot bind a list of objects from them.`,
      fix: "Name each row's fields with its index, as in Lines[0].Sku: use a for loop, not foreach, and give a partial its prefix.",
      elements: repeated,
    },
  ];
}

/** Choices and hidden fields repeat for good reasons, and `Tags[]` says that it is a list. */
function isTypedInto(field: HTMLElement): boolean {
  return !isCheckable(field) && typeOf(field) !== "hidden" && !isDisabled(field) && !nameOf(field).endsWith("[]");
}
