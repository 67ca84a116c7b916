import { joinPath } from "../../keys/index.js";
import type { Property } from "../model/index.js";
import { fold } from "../request/fold.js";
import { invariantMarkers } from "../request/providers.js";
import type { BindingContext } from "../walk/binding-context.js";
import { unvalidatedBelow } from "../walk/model-state.js";
import type { Walk } from "../walk/walk.js";
import { columnOf, type DraftFinding } from "./explanation.js";

const nearLimit = 0.8;

export function nearValueLimit(count: number, limit: number): DraftFinding[] {
  if (count > limit || count < limit * nearLimit) return [];
  const message = `The form posts ${count} values, and the server takes at most ${limit}.`;
  const fix = "Raise the server's limit before more rows are added, or post fewer fields in each row.";
  return [{ code: "value-limit", severity: "warning", topic: "", message, fix }];
}

/** A marker is also left over when its field is disabled, so it is a warning only if a similar field lacks one. */
export function staleMarkers({ root, rules, pairs }: Walk): DraftFinding[] {
  const markers = rules.readsInvariantMarkers ? invariantMarkers(root) : [];
  const stale = markers.filter(({ value }) => !root.descend(fold(value)).firstEntry);
  if (!stale.length) return [];
  const lastStep = (name: string) => columnOf(name).replace(/^.*\./s, "");
  const unmarked = new Set(pairs.filter(({ node }) => !node?.invariant).map(({ name }) => lastStep(name)));
  return stale.map(({ name, value }) => ({
    code: "stale-invariant",
    severity: unmarked.has(lastStep(value)) ? "warning" : "info",
    topic: columnOf(value),
    names: [name],
    message: `__Invariant names ${value}, which is not posted. If that field was renamed, the server now reads it in the request's culture.`,
    fix: "Rename the marker's value together with its field, or remove the marker together with its row.",
  }));
}

/** ASP.NET Core counts an entry that validation never reached as not valid. */
export function unvalidatedValues({ root }: Walk): DraftFinding[] {
  const names = unvalidatedBelow(root).flatMap(({ firstEntry }) => firstEntry?.name ?? []);
  if (!names.length || root.invalid) return [];
  const message = `${names[0]} is read, but validation never reaches it. This makes ModelState invalid, without any error message.`;
  const fix =
    "If a set gets the same item twice, remove one. Otherwise bind a List that has a setter, " +
    "or a class that does not implement IEnumerable.";
  return [{ code: "unvalidated-value", severity: "warning", topic: "", names, message, fix }];
}

const namedRow = /\[(?!\d*\])[^[\]]*\]\./;

/** Inference takes `Lines[3f2a].Sku` for a dictionary's entry, though it may be a list's row that lacks its `.Index`. */
export function assumedDictionaries({ model, pairs, rules }: Walk): DraftFinding[] {
  const isEntry = ({ bindName, type }: Property) => bindName?.startsWith("[") && type.kind === "class";
  if (!Object.values(model.classes).some(({ properties }) => properties.some(isEntry))) return [];
  return pairs.flatMap(({ name, path = "" }) => {
    const key = namedRow.exec(path)?.[0].slice(1, -2);
    if (key === undefined) return [];
    const owner = name.slice(0, Math.max(0, name.toUpperCase().indexOf(`[${key.toUpperCase()}]`)));
    const index = rules.indexProviders ? `, or post a hidden ${joinPath(owner, "Index")} with the value ${key}` : "";
    return {
      code: "unlisted-row",
      severity: "info",
      topic: columnOf(owner),
      names: [name],
      message: `${owner}[${key}] is bound only if ${owner || "the model"} is a dictionary. A list drops the row.`,
      fix: `If it is a list, number the rows from 0 without gaps${index}.`,
    };
  });
}

export function ignoredPrefix(prefix: string | undefined, why: string): DraftFinding[] {
  if (!prefix) return [];
  const message = `The prefix "${prefix}" is ignored, because ${why}.`;
  return [
    {
      code: "ignored-prefix",
      severity: "warning",
      topic: "",
      message,
      fix: "Remove the prefix setting, or choose another server.",
    },
  ];
}

export function unusedPrefix({ rules, settings, model, page }: Walk, root: BindingContext): DraftFinding[] {
  if (page) return ignoredPrefix(settings.prefix, "each bound property has its own prefix");
  if (rules.prefixUse !== "never") return [];
  const prefix = settings.prefix ?? model.root.bindName;
  return prefix === root.key ? [] : ignoredPrefix(prefix, "a Minimal API reads names without a prefix");
}
