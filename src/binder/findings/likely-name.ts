import { formatPath, joinPath, parsePath, type Segment, sameName } from "../../keys/index.js";
import type { TypeReference } from "../model/index.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Member } from "../walk/shapes.js";
import type { Walk } from "../walk/walk.js";

export interface Guess {
  readonly name: string;
  /** What is wrong with the posted name, as a sentence. */
  readonly mistake: string;
  /** The name is right as it is, if the action's parameter is called this. */
  readonly parameter?: string;
}

const wrongPrefix = "It has the wrong prefix.";
export const typo = "It looks like a typo.";

// A longer name is not a small mistake, and the search grows with the square of the length.
const mostSegments = 12;

/** The name that the author of an unknown one most likely meant. */
export function likelyName(walk: Walk, root: BindingContext, posted: string): Guess | undefined {
  const all = parsePath(posted).filter(({ text, bracketed }) => text || bracketed);
  if (all.length > mostSegments) return undefined;
  const prefix = parsePath(root.key);
  const hasPrefix = prefix.every(({ text }, at) => sameName(text, all[at]?.text ?? ""));
  const segments = hasPrefix ? all.slice(prefix.length) : all;

  for (const { path, mistake } of candidates(walk, root.type, segments, hasPrefix)) {
    const name = path && joinPath(root.key, path);
    if (!name || sameName(name, posted)) continue;
    const first = all[0]?.text ?? "";
    const renamed = joinPath(first, walk.rules.prefixUse === "always" ? (path ?? "") : name);
    const isParameter =
      walk.settings.prefix === undefined && !walk.page && walk.rules.prefixUse !== "never" && sameName(renamed, posted);
    return { name, mistake, parameter: isParameter && !sameName(first, walk.settings.parameter) ? first : undefined };
  }
  return undefined;
}

function* candidates(walk: Walk, root: TypeReference, segments: readonly Segment[], hasPrefix: boolean) {
  const mistake = hasPrefix ? "Its dots and brackets are not as the server expects." : "Its prefix is missing.";
  yield { path: resolve(walk, root, segments, false), mistake };
  const fromId = segments.length === 1 ? parsePath(segments[0]?.text.replace(/_+/g, ".") ?? "") : [];
  yield { path: resolve(walk, root, fromId, false), mistake: "It is written like an id." };

  for (let start = 0; start < segments.length - 1; start++) {
    for (let end = start + 1; end < segments.length; end++) {
      const surplus = segments.slice(start, end);
      // `line.Name` is more likely a row's name than the parent's.
      if (start === 0) yield { path: findBelow(walk, root, segments.slice(end), surplus), mistake: wrongPrefix };
      const path = resolve(walk, root, segments.toSpliced(start, end - start), false);
      yield { path, mistake: start === 0 && !hasPrefix ? wrongPrefix : `Remove the prefix "${formatPath(surplus)}".` };
    }
  }
  yield { path: findBelow(walk, root, segments), mistake: "Its prefix is missing." };
  yield { path: resolve(walk, root, segments, true), mistake: typo };
}

function membersOf(walk: Walk, type: TypeReference): readonly Member[] {
  return type.kind === "class" || type.kind === "pair" ? walk.shapes.of(type).members : [];
}

/** The proper spelling of a path to a value, if it is one. */
function resolve(
  walk: Walk,
  start: TypeReference,
  segments: readonly Segment[],
  allowsTypos: boolean,
): string | undefined {
  let [type, path] = [start, ""];
  for (const { text, bracketed } of segments) {
    if (type.kind === "collection" || type.kind === "dictionary") {
      const isKey = bracketed || type.kind === "dictionary" || /^\d+$/.test(text);
      path += `[${(isKey && text) || 0}]`;
      type = type.kind === "collection" ? type.element : type.value;
      if (isKey) continue;
    }
    const members = membersOf(walk, type);
    const member =
      members.find(({ postedName, property }) => sameName(postedName, text) || sameName(property.name, text)) ??
      (allowsTypos ? members.find(({ postedName }) => isTypoOf(postedName, text)) : undefined);
    if (!member) return undefined;
    [type, path] = [member.target.type, joinPath(path, member.postedName)];
  }
  const leaf = type.kind === "collection" ? type.element : type;
  return segments.length && leaf.kind !== "class" && leaf.kind !== "dictionary" ? path : undefined;
}

/** The first place below the root in which a path leads to a value. A `hint` has to look like a loop's variable. */
function findBelow(walk: Walk, root: TypeReference, segments: readonly Segment[], hint?: readonly Segment[]) {
  if (hint && sameName(formatPath(hint), walk.settings.parameter)) return undefined;
  const places = [{ type: root, path: "" }];
  const seen = new Set<TypeReference>();
  const found: string[] = [];
  for (const { type, path } of places) {
    // Any word could be a dictionary's key, so only brackets suggest one.
    const isPlausible = path && (type.kind !== "dictionary" || segments[0]?.bracketed);
    const rest = isPlausible && resolve(walk, type, segments, false);
    if (rest) found.push(joinPath(path, rest));
    const inner = type.kind === "collection" ? type.element : type;
    for (const { target, postedName } of membersOf(walk, inner)) {
      if (!seen.has(target.type))
        places.push({ type: target.type, path: joinPath(inner === type ? path : `${path}[0]`, postedName) });
      seen.add(target.type);
    }
  }
  const word = hint?.[0]?.text.toLowerCase() ?? "";
  const resembling = found.find((path) => path.toLowerCase().includes(word));
  const isLoopVariable = /^(item|row|entry|.)$/.test(word) || !resolve(walk, root, segments, false);
  return resembling ?? (isLoopVariable ? found[0] : undefined);
}

/** Short names allow one slip and long ones two. Swapping two letters counts as one. */
function isTypoOf(name: string, text: string): boolean {
  const [a, b] = [name, text].map((word) => word.replace(/[_ -]/g, "").toUpperCase()) as [string, string];
  return isWithin(a, b, a.length < 3 ? 0 : a.length < 8 ? 1 : 2);
}

function isWithin(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  const goesOn = (skipA: number, skipB: number) => isWithin(a.slice(at + skipA), b.slice(at + skipB), edits - 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (isSwap && goesOn(2, 2));
}
