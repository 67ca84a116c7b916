import { columnOf } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { valueCountIfEnabled } from "../../dom/posted-values.js";
import { isDisabled, typeOf } from "../form/controls.js";
import type { Submission } from "../form/submission.js";
import { listOf } from "../words.js";
import { distinct, type PageFinding } from "./page-finding.js";

/** Disabled fields whose value nothing else posts, with one finding for each column of a list. */
export function disabledFields({ fields, pairs }: Submission): PageFinding[] {
  const disabled = fields.filter(isDisabled);
  if (!disabled.length) return [];

  const posted = groupBy(pairs, ([name]) => name.toUpperCase());
  const postedFor = (field: HTMLElement) => posted.get(nameOf(field).toUpperCase())?.map(([, value]) => value) ?? [];
  const missing = disabled.filter((field) => !postedFor(field).length);
  const overruled = disabled.filter(
    (field) =>
      typeOf(field) === "checkbox" && valueCountIfEnabled(field) > 0 && /^false$/i.test(postedFor(field).join()),
  );
  return [...byColumn(overruled).map(overruledFinding), ...byColumn(missing).map(missingFinding)];
}

const byColumn = (fields: HTMLElement[]) => [...groupBy(fields, (field) => columnOf(nameOf(field))).values()];

function missingFinding(elements: HTMLElement[]): PageFinding {
  const names = distinct(elements.map(nameOf));
  return {
    code: "disabled-field",
    severity: "info",
    names,
    message: `${subject(names)} disabled, and a disabled field is not posted.`,
    fix: "If the server needs the value, use readonly instead of disabled, or add a hidden field of the same name.",
    elements,
  };
}

function overruledFinding(elements: HTMLElement[]): PageFinding {
  const names = distinct(elements.map(nameOf));
  return {
    code: "disabled-field",
    severity: "warning",
    names,
    message: `${subject(names)} checked but disabled. Only the hidden "false" is posted, so the server gets false.`,
    fix: 'Put a hidden field of the same name, with the value "true", before the checkbox.',
    elements,
  };
}

const subject = (names: string[]) => `${listOf(names)} ${names.length > 1 ? "are" : "is"}`;
