import type { TypeReference } from "../model/index.js";
import { allowsNull } from "../model/type-traits.js";
import { Refusal } from "../refusal.js";
import type { Entry, KeyNode } from "../request/key-tree.js";
import type { PostedPair } from "../request/pairs.js";
import type { Json } from "../types.js";
import { type Bound, bindModel } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import { observeCheckboxPairs } from "./checkbox.js";
import { rowStep } from "./row-step.js";
import type { Row, Walk } from "./walk.js";

/** A class for the reason given at `BindingContext`. */
export class BoundRow implements Row {
  constructor(
    readonly context: BindingContext,
    readonly value: Json,
    /** The part of `walk.bound` that went into it. */
    readonly from: number,
    readonly to: number,
  ) {}
}

export const pairsOf = ({ bound }: Walk, { from, to }: BoundRow) => bound.slice(from, to);

export const tooManyItems = { kind: "too-many-items" } as const;

export type RowBinder = (walk: Walk, context: BindingContext) => Bound;

/** The values of a collection's `.Index`. */
export function indexOf({ rules }: Walk, { node, hasKey, providers }: BindingContext): Entry | undefined {
  return node.existingChild(hasKey ? ".INDEX" : "INDEX")?.entry(providers & rules.indexProviders);
}

/** Binds the rows of a collection: those that `.Index` lists, or else from `[0]` to the first that does not bind. */
export function bindIndexedRows(
  walk: Walk,
  context: BindingContext,
  type: TypeReference,
  bindRow?: RowBinder,
): BoundRow[] {
  const index = indexOf(walk, context);
  if (index) return bindListedRows(walk, context, type, index, bindRow);

  const rows: BoundRow[] = [];
  for (;;) {
    const suffix = rowStep(rows.length);
    const wasPosted = Boolean(context.node.existingChild(suffix)?.providers);
    const isWorthTrying = wasPosted || !walk.rules.needsNames?.(walk, context, type);
    const row = isWorthTrying ? bindItem(walk, itemContext(walk, context, type, suffix), bindRow) : undefined;
    if (!row) {
      // Without any other name, there is nothing to explain.
      const hasOthers = context.node.firstEntry || context.node.childCount > rows.length;
      if (hasOthers) walk.stop(context, { kind: "gap", position: rows.length, wasPosted });
      return rows;
    }
    if (!hasRoom(walk, context, rows.length + 1)) {
      walk.undo(row.from, context, tooManyItems);
      walk.stop(context, tooManyItems);
      return rows;
    }
    rows.push(row);
  }
}

function bindListedRows(
  walk: Walk,
  context: BindingContext,
  type: TypeReference,
  index: Entry,
  bindRow?: RowBinder,
): BoundRow[] {
  const { pairs } = index;
  walk.rules.validateRequest?.(index);
  for (const pair of pairs) walk.control(pair, "index");
  // Without a prefix, any value called `index` passes for the list's.
  const isStray = !context.hasKey && pairs.length === 1 && !context.below(`[${pairs[0]?.value}]`).node.providers;
  const rows: BoundRow[] = [];
  const listed = new Set<KeyNode>();
  for (const pair of pairs) {
    const item = itemContext(walk, context, type, `[${pair.value}]`, rowStep(rows.length));
    const row = bindItem(walk, item, bindRow) ?? (walk.rules.fillsUnboundRows && unboundRow(walk, item));
    if (row) rows.push(row);
    if (!isStray) observeIndex(walk, item, pair, listed);
    else if (row) walk.observations.push({ kind: "stray-index", context, pairs });
  }
  observeRenumbering(walk, context, index, rows);
  walk.stop(context, { kind: "unlisted", index: pairs, isStray });
  return hasRoom(walk, context, rows.length) ? rows : [];
}

export function itemContext(
  walk: Walk,
  context: BindingContext,
  type: TypeReference,
  suffix: string,
  pathStep = suffix,
): BindingContext {
  const item = context.item(type, suffix, pathStep);
  if (walk.rules.filterReachesItems) item.filter = context.filter;
  return item;
}

export function bindItem(walk: Walk, context: BindingContext, bindRow: RowBinder = bindModel): BoundRow | undefined {
  const mark = walk.bound.length;
  const usedBefore = walk.usedCount;
  const stopsBefore = walk.stops.count;
  const value = bindRow(walk, context);
  // A row whose pairs are all used has nothing to explain. Keeping its stops would keep its contexts in memory.
  if (!context.only && value !== undefined && walk.usedCount - usedBefore === context.node.pairCount)
    walk.stops.count = stopsBefore;
  return value === undefined
    ? undefined
    : new BoundRow(context, orDefault(walk, context, value), mark, walk.bound.length);
}

/** Only MVC 5 binds a null where there is no room for one. */
export function orDefault(walk: Walk, context: BindingContext, value: Json): Json {
  if (value !== null || allowsNull(context.type, walk.model)) return value;
  if (!context.node.invalid) walk.state.addError(context, "A value is required.");
  return walk.shapes.defaultOf(context.type);
}

/** Whether a collection may have so many items. If not, Blazor reports an error, and other servers fail. */
export function hasRoom(walk: Walk, context: BindingContext, size: number): boolean {
  const message = size > walk.settings.limits.collectionSize && walk.rules.tooManyItems?.(walk, context);
  if (!message) return true;
  if (!walk.errorHandler)
    throw new Refusal(message, "Post fewer rows, or raise the server's limit on a collection's size.");
  walk.errorHandler.report(context, message);
  return false;
}

/** Stands in for an item that did not bind. */
export function unboundRow(walk: Walk, context: BindingContext): BoundRow {
  const value = walk.rules.anyNameBinds ? orDefault(walk, context, null) : walk.shapes.defaultOf(context.type);
  return new BoundRow(context, value, 0, 0);
}

function observeIndex(walk: Walk, context: BindingContext, pair: PostedPair, listed: Set<KeyNode>): void {
  const kind = listed.has(context.node) ? "duplicate-index" : context.node.providers ? undefined : "empty-index";
  if (kind) walk.observations.push({ kind, context, pairs: [pair] });
  listed.add(context.node);
}

const rowNumber = /^(0|[1-9]\d*)$/;

function observeRenumbering(walk: Walk, context: BindingContext, { pairs }: Entry, rows: readonly BoundRow[]): void {
  if (!pairs.some(({ value }) => rowNumber.test(value))) return;
  const keys = rows.map((row) => row.context.key.slice(context.key.length + 1, -1));
  const isMisdrawn = (key: string, position: number) =>
    rowNumber.test(key) && Number(key) !== position && Number(key) < keys.length;
  const position = keys.findIndex(isMisdrawn);
  if (position >= 0) walk.observations.push({ kind: "renumbered", context, pairs, detail: keys[position] });
}

/** Binds each value at the collection's own name as an item. */
export function bindRepeatedRows(walk: Walk, context: BindingContext, type: TypeReference, entry: Entry): BoundRow[] {
  const rows: BoundRow[] = [];
  for (const pair of entry.pairs) {
    const item = context.item(type, "", rowStep(rows.length));
    item.only = pair.alone();
    const row = bindItem(walk, item);
    if (row) rows.push(row);
  }
  if (walk.validatesGraph) walk.state.expect(context.node);
  observeCheckboxPairs(walk, context, type, entry);
  walk.stop(context, { kind: "plain-value", plain: entry.pairs });
  return rows;
}
