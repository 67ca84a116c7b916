import { isObject, type JsonObject, setOwn } from "../json.js";
import type { DictionaryType } from "../model/index.js";
import { fold } from "../request/fold.js";
import { Provider } from "../request/providers.js";
import type { Json } from "../types.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import { type BoundRow, bindItem, hasRoom, itemContext, pairsOf, tooManyItems, unboundRow } from "./rows.js";
import type { Row, Walk } from "./walk.js";

/** An entry in the short form: `[red]` or `.red`. */
export interface ShortKey {
  readonly text: string;
  /** What it adds to the dictionary's name. */
  readonly suffix: string;
  /** The entry's whole name, as the server spells it. */
  readonly name: string;
}

/** Binds `Prices[0].Key` and `Prices[0].Value`, or where those give nothing, `Prices[red]`. */
export function bindDictionary(walk: Walk, context: BindingContext, type: DictionaryType, current: Json): Bound {
  const { rules } = walk;
  if (!rules.entersCollection(walk, context, type)) return undefined;
  if (!isObject(current)) rules.checkCreatable?.(context);

  const dictionary = isObject(current) ? current : {};
  for (const name of Object.keys(dictionary)) delete dictionary[name];
  const rows: Row[] = [];
  const latest = new Map<string, BoundRow>();
  walk.rows.set(dictionary, rows);

  function add(name: string, value: Json, row: BoundRow): void {
    const replaced = latest.get(name);
    if (replaced) rules.onRepeatedKey?.(row.context, name);
    if (replaced) walk.release(pairsOf(walk, replaced), context, { kind: "repeated-key" });
    latest.set(name, row);
    setOwn(dictionary, name, value);
    rows.push({ context: row.context, name });
  }

  const pairs = rules.bindDictionaryPairs?.(walk, context, { kind: "pair", key: type.key, value: type.value }) ?? [];
  for (const row of pairs) {
    const { Key, Value = null } = row.value as JsonObject;
    movePaths(walk, row, `${context.path}[${keyName(Key)}]`);
    add(keyName(Key), Value, row);
  }
  if (pairs.length) return dictionary;

  walk.stop(context, { kind: "dictionary-style" });
  walk.state.keepSpellings();
  const mark = walk.bound.length;
  const keys = shortKeys(walk, context);
  for (const key of keys) {
    const typed = rules.convertKey(walk, context, type, key);
    if (typed === "abandon") {
      if (dictionary !== current) walk.undo(mark, context, { kind: "rejected-with-others" });
      return undefined;
    }
    if (typed === "skip") continue;
    const name = keyName(typed === "drop" ? key.text : typed.value);
    const row = bindEntry(walk, context, type, key, name);
    if (typed === "drop") walk.release(pairsOf(walk, row), context, { kind: "dictionary-style" });
    else if (!rules.capsShortKeys || hasRoom(walk, context, rows.length + 1)) add(name, row.value, row);
    else {
      walk.release(pairsOf(walk, row), context, tooManyItems);
      walk.stop(context, tooManyItems);
      break;
    }
    if (!context.key && typed !== "drop") observePlainName(walk, context, key);
  }
  if (!keys.length && !context.parent) rules.onEmptyTopLevel?.(walk, context);
  return keys.length || rules.bindsEmptyDictionary?.(context) ? dictionary : undefined;
}

/** Without a prefix, a dictionary takes every field of the request, a submit button too. */
function observePlainName(walk: Walk, context: BindingContext, { suffix }: ShortKey): void {
  if (!suffix || suffix.startsWith("[")) return;
  const entries = context.node.descend(fold(suffix)).entriesBelow(context.providers);
  walk.observations.push({ kind: "stray-entry", context, pairs: entries.flatMap(({ pairs }) => pairs) });
}

function bindEntry(
  walk: Walk,
  context: BindingContext,
  type: DictionaryType,
  { text, suffix, name: key }: ShortKey,
  name: string,
): BoundRow {
  let item = itemContext(walk, context, type.value, suffix, `[${name}]`).with({ key });
  let row = bindItem(walk, item);
  if (!row && walk.rules.retriesOtherKeyStyle) {
    const otherStyle = suffix.endsWith("]") ? context.below(text).key.slice(context.key.length) : `[${text}]`;
    item = itemContext(walk, context, type.value, otherStyle, `[${name}]`);
    row = bindItem(walk, item);
  }
  return row ?? unboundRow(walk, item);
}

/** As System.Text.Json names a dictionary's key. */
export function keyName(key: Json | undefined): string {
  return typeof key === "boolean" ? (key ? "True" : "False") : String(key);
}

/** In the model, a pair's key and value are one entry. */
function movePaths(walk: Walk, row: BoundRow, entryPath: string): void {
  for (const pair of pairsOf(walk, row)) {
    pair.path &&= entryPath + pair.path.slice(row.context.path.length).replace(/^\.(Key|Value)/i, "");
  }
}

/** The keys of the first provider that has any. */
function shortKeys({ rules }: Walk, context: BindingContext): ShortKey[] {
  for (const provider of rules.keyProviders) {
    const keys = new Map<string, ShortKey>();
    for (const { name } of context.node.entriesBelow(Provider[provider] & context.providers)) {
      const rest = name.slice(context.key.length);
      const suffix = rest && rules.shortKeyPattern(context).exec(rest)?.[0];
      if (!rest || suffix === undefined) continue;
      const text = suffix[0] === "[" ? suffix.slice(1, -1) : context.key ? suffix.slice(1) : suffix;
      const known = keys.get(fold(text));
      if (known && (context.key || !rules.respellsRootKeys)) continue;
      const prefix = rules.keepsPostedSpelling ? name.slice(0, context.key.length) : context.key;
      keys.set(fold(text), { text: known?.text ?? text, suffix, name: prefix + suffix });
    }
    if (keys.size) return [...keys.values()];
  }
  return [];
}
