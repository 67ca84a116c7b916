import type { Pair, Severity } from "../../binder/for-inspector.js";
import { groupBy } from "../../collections/index.js";
import { nameOf } from "../../dom/fields.js";
import { findAll } from "../../dom/safe.js";
import { joinPath } from "../../keys/index.js";
import type { Submission } from "../form/submission.js";
import { listOf } from "../words.js";
import { distinct, type PageFinding } from "./page-finding.js";

interface Row {
  /** `Lines[2]` */
  path: string;
  /** `LINES`: servers ignore case. */
  list: string;
  key: string;
}

const outcomes: Record<Severity, string> = {
  error: "The server stops there, and drops the rows after it.",
  warning: "Its key is still listed in .Index, so ASP.NET Core binds null in its place, and MVC 5 leaves it out.",
  info: "The server's list ends before it.",
};

const fix =
  "Give every row a field that always posts, such as a hidden id. A working <bound-list> adds one where it is needed.";

/** Rows that are on the page but not in the post: all their fields are disabled or unchecked, or they have none. */
export function silentRows(submission: Submission): PageFinding[] {
  return [...rowsWithSilentFields(submission), ...rowsWithoutFields(submission)];
}

function rowsWithSilentFields({ fields, pairs, origins }: Submission): PageFinding[] {
  const posting = new Set(origins);
  const silentFields = fields.filter((field) => !posting.has(field));
  if (!silentFields.length) return [];

  const severityOf = severityByRow(pairs);
  const silent = silentFields.flatMap((field) => {
    const row = rowsIn(nameOf(field)).find(severityOf);
    return row ? [{ field, row, severity: severityOf(row) as Severity }] : [];
  });
  return [...groupBy(silent, ({ severity }) => severity)].map(([severity, entries]) => {
    const paths = distinct(entries.map(({ row }) => row.path));
    const elements = entries.map(({ field }) => field);
    const subject = paths.length > 1 ? `Each of the rows ${listOf(paths)}` : `The row ${paths[0]}`;
    const message = `${subject} posts nothing: its fields are disabled or have nothing chosen. ${outcomes[severity]}`;
    return { code: "silent-row", severity, names: distinct(elements.map(nameOf)), message, fix, elements };
  });
}

/** Tells how much it matters that a row is missing from `pairs`. One that is there, or is not a row, gets nothing. */
function severityByRow(pairs: Pair[]): (row: Row) => Severity | undefined {
  const posted = new Set<string>();
  const lastIndex = new Map<string, number>();
  for (const { path, list, key } of pairs.flatMap(([name]) => rowsIn(name))) {
    posted.add(path.toUpperCase());
    lastIndex.set(list, Math.max(Number(key) || 0, lastIndex.get(list) ?? 0));
  }
  const valuesByName = groupBy(pairs, ([name]) => name.toUpperCase());

  return ({ path, list, key }) => {
    if (posted.has(path.toUpperCase())) return undefined;
    const listed = valuesByName.get(joinPath(list, "INDEX"));
    if (listed) return listed.some(([, value]) => value === key) ? "warning" : undefined;
    // Any other key is a dictionary's, or the placeholder of a disabled template.
    if (!/^\d+$/.test(key)) return undefined;
    return Number(key) < (lastIndex.get(list) ?? 0) ? "error" : "info";
  };
}

/** The rows that a name lies in, outermost first. */
function rowsIn(name: string): Row[] {
  return Array.from(name.matchAll(/\[([^[\]]+)\]/g), ({ 0: brackets, 1: key = "", index }) => ({
    path: name.slice(0, index + brackets.length),
    list: name.slice(0, index).toUpperCase(),
    key,
  }));
}

function rowsWithoutFields({ form }: Submission): PageFinding[] {
  const rows = form ? findAll(form, ":is(bound-row, [data-bound-row]):not(:has([name]))") : [];
  if (!rows.length) return [];
  const subject = rows.length > 1 ? `${rows.length} rows have` : "A row has";
  const message = `${subject} no named field. Text that is only displayed never reaches the server.`;
  return [{ code: "silent-row", severity: "warning", names: [], message, fix, elements: rows }];
}
