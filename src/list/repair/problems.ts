import { formOf, nameOf } from "../../dom/fields.js";
import { findAll, rootOf } from "../../dom/safe.js";
import { endsLike, numberedListPath, sameName, withoutEmptyKey } from "../../keys/index.js";
import { hasValue } from "../dom/fields.js";
import type { IndexMode, List } from "../model/list.js";
import { pathOf } from "../model/paths.js";
import { ownNames } from "../naming/rendered-prefix.js";
import { IGNORE, LIST, ROW } from "../schema.js";
import type { FoundRows } from "./row-keys.js";

const INDEX_MODES = ["sequential", "keyed", "none"];
/** `__Invariant`, the antiforgery token and `.Index` say nothing about whose row it is. */
const FRAMEWORK_NAME = /^__|index$/i;

/** What keeps a list from working, and how to fix it. */
export function findProblem(list: List, rows: FoundRows, mode: IndexMode): string | undefined {
  const problem = settingsProblem(list) ?? markupProblem(list, rows) ?? nameProblem(list, rows);
  return problem ?? (mode === "sequential" ? sharedNameProblem(list, rows) : undefined);
}

function settingsProblem(list: List): string | undefined {
  const { min, max, indexMode, template } = list;
  const templateId = list.setting("template");
  if (!INDEX_MODES.includes(indexMode)) return `has index="${indexMode}". Use sequential, keyed or none.`;
  if (!(min >= 0 && min <= max)) {
    const given = ["min", "max"].flatMap((name) => (list.setting(name) ? `${name}="${list.setting(name)}"` : []));
    return `has ${given.join(" and ")}. Give numbers, with min from 0 up to max.`;
  }
  if (templateId && !template) {
    return `has template="${templateId}", but no <template> with that id holds a row. Add one, or correct the id.`;
  }
  return undefined;
}

function markupProblem(list: List, rows: FoundRows): string | undefined {
  const { element, template } = list;
  const [first] = rows.keys();
  // The parser leaves such a row empty, in front of the table.
  const isThrownOut = first?.matches("bound-row:not(:has(*))") && element.querySelector("table");
  const isForTable = template?.matches("tbody>*") && template.content.querySelector(ROW)?.matches("bound-row");
  if (isThrownOut || isForTable)
    return "has a <bound-row> in a table, where HTML allows none. Use <tr data-bound-row>.";
  if (!first && !template && !list.setting("src")) return "has no row to copy. Put a <template> with a row inside it.";
  return undefined;
}

function nameProblem(list: List, rows: FoundRows): string | undefined {
  // Prefixing the rows of another list would move their values to names that nothing binds.
  const [[first, prefix] = []] = rows;
  const names = first && !prefix && !list.parentRow && !list.setting("item") ? ownNames(first) : [];
  const otherPaths = names.filter((name) => !FRAMEWORK_NAME.test(name)).map(numberedListPath);
  if (otherPaths[0] && otherPaths.every(Boolean)) return `holds the rows of "${otherPaths[0]}". Make that its name.`;
  return undefined;
}

/** Two lists of one collection would both number their rows from 0. Rows that repeat one name have no numbers. */
function sharedNameProblem({ element, parentRow, path }: List, rows: FoundRows): string | undefined {
  const form = element.isConnected && formOf(element);
  // A page may offer two editors for one collection, and disable one.
  const inUse = `${LIST}${hasValue("name", nameOf(element))}:not(fieldset:disabled *,[${IGNORE}] *)`;
  const alike = form ? findAll(parentRow?.element ?? rootOf(element), inUse) : [];
  const sharing = alike.filter((other) => formOf(other) === form && sameName(pathOf(other), path));
  if (sharing.length < 2 || !sharing.includes(element)) return undefined;

  const [[first, prefix] = []] = rows;
  if (first && !prefix && ownNames(first).some((name) => endsLike(path, withoutEmptyKey(name)))) return undefined;
  return (
    "has the same name as another list in its form, so the numbers of their rows would collide. " +
    'Give both index="keyed", or put all the rows in one list.'
  );
}
