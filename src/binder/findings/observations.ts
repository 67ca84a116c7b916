import { isScalar } from "../model/type-traits.js";
import { namesOf, type PostedPair } from "../request/pairs.js";
import type { Observation } from "../walk/causes.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type DraftFinding } from "./explanation.js";
import { cultureNumber } from "./values.js";

export function findingAbout(walk: Walk, { kind, context, pairs, detail = "" }: Observation): DraftFinding {
  const names = namesOf(pairs);
  const about = { topic: columnOf(context.key), names };
  switch (kind) {
    case "regrouped":
      return { ...cultureNumber(walk, pairs[0] as PostedPair, detail), names };
    case "empty-index": {
      const outcome = walk.rules.fillsUnboundRows ? "the list gets an empty item for it" : "the row is skipped";
      return {
        ...about,
        code: "empty-index",
        severity: walk.rules.fillsUnboundRows ? "error" : "warning",
        message: `${names[0]} lists ${context.key}, which has no fields, so ${outcome}.`,
        fix: "Remove the .Index field along with its row, or have the row post a field.",
      };
    }
    case "duplicate-index":
      return {
        ...about,
        code: "duplicate-index",
        severity: "error",
        message: `${names[0]} lists ${context.key} more than once, so its first values are bound each time.`,
        fix: "Give each row a key of its own, and one .Index field.",
      };
    case "renumbered":
      return {
        ...about,
        code: "redisplay-risk",
        severity: "warning",
        message:
          `The rows of ${context.key || "the list"} are not in the order of their numbers. After a failed post, a for loop ` +
          `draws the row at position ${detail} with the values that were posted for another.`,
        fix: "Renumber the rows from 0 before posting, as <bound-list> does, or use keys that start with a letter.",
      };
    case "checkbox-pairs": {
      const holdsBools = context.type.kind === "collection" && isScalar(context.type.element, "bool");
      return {
        ...about,
        code: "checkbox-value",
        severity: "warning",
        message: `${context.key} takes every value, so the hidden false of each checkbox becomes an item too.`,
        fix: holdsBools
          ? `Name the checkboxes ${context.key}[0], ${context.key}[1] and so on.`
          : `Write plain <input type="checkbox" name="${context.key}" value="…"> elements, without hidden inputs.`,
      };
    }
    case "unchecked-rule":
      return {
        ...about,
        code: "unchecked-rule",
        severity: "info",
        message: detail,
        fix: "Check this rule on the server.",
      };
  }
}
