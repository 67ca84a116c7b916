import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { attributeOf, contains, rootOf } from "../../dom/safe.js";
import { typeOf } from "../form/controls.js";
import type { Submission } from "../form/submission.js";
import { listOf } from "../words.js";
import { distinct, type PageFinding } from "./page-finding.js";

/** Ids that the form shares with itself or with the rest of the page. */
export function duplicateIds({ form, fields }: Submission): PageFinding[] {
  if (!form) return [];
  const ownFields = new Set(fields);
  const byId = groupBy(rootOf(form).querySelectorAll<HTMLElement>("[id]:not([id=''])"), (element) =>
    attributeOf(element, "id"),
  );
  const repeated = [...byId].filter(
    ([, holders]) =>
      holders.length > 1 &&
      holders.some((holder) => ownFields.has(holder) || contains(form, holder)) &&
      !areOneField(holders),
  );
  if (!repeated.length) return [];

  const elements = repeated.flatMap(([, holders]) => holders);
  const ids = listOf(repeated.map(([id]) => `"${id}"`));
  return [
    {
      code: "duplicate-id",
      severity: "warning",
      names: distinct(elements.filter((element) => ownFields.has(element)).map(nameOf)),
      message: `${repeated.length > 1 ? `The ids ${ids} are each` : `The id ${ids} is`} used by more than one element. Labels and scripts find only the first.`,
      fix: "Give each element its own id. Razor makes ids from names, so render each row or partial with its own prefix.",
      elements,
    },
  ];
}

/** Razor gives every radio of a group the same id, and likewise every `Html.Hidden("Lines.Index")`. */
function areOneField(holders: HTMLElement[]): boolean {
  const types = distinct(holders.map(typeOf));
  return ["radio", "hidden"].includes(types.join()) && distinct(holders.map(nameOf)).length === 1;
}
