import { isScalar } from "../model/type-traits.js";
import { namesOf, type PostedPair } from "../request/pairs.js";
import type { Observation } from "../walk/causes.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type DraftFinding, subjectOf } from "./explanation.js";
import { strayIndex } from "./lists.js";
import { cultureNumber } from "./values.js";

type Wording = Omit<DraftFinding, "topic">;

export function findingAbout(walk: Walk, observation: Observation): DraftFinding {
  const names = namesOf(observation.pairs);
  return { topic: columnOf(observation.context.key), ...wordingOf(walk, observation, names[0] ?? ""), names };
}

function wordingOf(walk: Walk, { kind, context, pairs, detail = "" }: Observation, name: string): Wording {
  const subject = subjectOf(walk, context);
  switch (kind) {
    case "regrouped":
      return cultureNumber(walk, pairs[0] as PostedPair, detail);
    case "stray-index":
      return strayIndex(walk, context, name);
    case "empty-index": {
      const outcome = walk.rules.fillsUnboundRows
        ? "The server adds an empty item for it."
        : "The server skips the row.";
      return {
        code: "empty-index",
        severity: walk.rules.fillsUnboundRows ? "error" : "warning",
        message: `${name} lists the row ${subject}, which has no fields. ${outcome}`,
        fix: "Remove the .Index field together with its row, or make the row post a field.",
      };
    }
    case "duplicate-index":
      return {
        code: "duplicate-index",
        severity: "error",
        message: `${name} lists the row ${subject} more than once. The server binds the same values each time.`,
        fix: "Give each row a key of its own, and one .Index field.",
      };
    case "renumbered":
      return {
        code: "redisplay-risk",
        severity: "warning",
        message:
          `The rows of ${subject} are not in the order of their numbers. After a failed post, a for loop ` +
          `renders the row at position ${detail} with the values of another row.`,
        fix: "Renumber the rows from 0 before posting, as <bound-list> does, or use keys that start with a letter.",
      };
    case "leftover-row":
      return {
        code: "leftover-row",
        severity: "warning",
        message: `The row ${subject} posts only the hidden false of a checkbox. If the row was removed, the server still adds an item for it.`,
        fix: "Remove the hidden input together with its row, as <bound-list> does. Razor renders it at the end of the form.",
      };
    case "stray-entry":
      return {
        code: "stray-entry",
        severity: "warning",
        message: `The dictionary ${subject} is bound without a prefix, so ${name} becomes one of its entries.`,
        fix: `Name the entries ${subject}[key], and set that prefix with [Bind(Prefix = "${subject}")] or [BindProperty(Name = "${subject}")].`,
      };
    case "checkbox-pairs": {
      const holdsBools = context.type.kind === "collection" && isScalar(context.type.element, "bool");
      return {
        code: "checkbox-value",
        severity: "warning",
        message: `${subject} takes every value, so the hidden false of each checkbox becomes an item too.`,
        fix: holdsBools
          ? `Name the checkboxes ${subject}[0], ${subject}[1] and so on.`
          : `Write plain <input type="checkbox" name="${subject}" value="…"> elements, without hidden inputs.`,
      };
    }
    case "blank-nullable":
      return {
        code: "blank-nullable",
        severity: "warning",
        message: `${name} is blank. .NET 10 binds it as null, but a Minimal API on .NET 8 or 9 refuses the request with a 400.`,
        fix: "On .NET 8 or 9, leave blank fields out of the post, or bind a string and parse it yourself.",
      };
    case "unknown-handler":
      return {
        code: "unknown-handler",
        severity: "warning",
        message: `The request asks for "${detail}", but there is no ${walk.settings.method.toUpperCase()} handler or action with that name.`,
        fix: "Correct asp-page-handler or asp-action, or add the method.",
      };
    case "unchecked-rule":
      return {
        code: "unchecked-rule",
        severity: "info",
        message: detail,
        fix: "Submit the form to see the server's answer.",
      };
  }
}
