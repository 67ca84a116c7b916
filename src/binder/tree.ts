import { groupBy } from "../collections/index.js";
import { parsePath, relativePath } from "../keys/index.js";
import { rowKeyOf } from "./findings/lists.js";
import { stopFor } from "./findings/unbound.js";
import { appendKey, isObject } from "./json.js";
import { typeName } from "./model/type-traits.js";
import { deepestNesting } from "./refusal.js";
import { fold } from "./request/fold.js";
import type { KeyNode } from "./request/key-tree.js";
import type { PostedPair } from "./request/pairs.js";
import type { TreeNode } from "./trace-types.js";
import type { Field, Json } from "./types.js";
import type { BindingContext } from "./walk/binding-context.js";
import { type Child, childrenOf } from "./walk/children.js";
import type { Walk } from "./walk/walk.js";

/** The bound graph with its names, types and errors, and with the rows that the server dropped. */
export function treeOf(walk: Walk, root: BindingContext, model: Json, fields: readonly Field[]): TreeNode {
  const positions = new Map(walk.pairs.map((pair, position) => [pair, position]));
  const positionsOf = (pairs: readonly PostedPair[]) =>
    [...new Set(pairs)].map((pair) => positions.get(pair) as number);
  const unused = walk.pairs.filter((pair) => pair.status === "unused");
  const dropped = groupBy(unused, (pair) => listThatDropped(walk, pair));

  function nodeOf({ context, value }: Child, label: string, path: string): TreeNode {
    const children = childrenOf(walk, context, value).map((child, position) => {
      const step =
        child.context.member && context.type.kind !== "dictionary"
          ? child.context.member.pathStep
          : `[${child.name ?? position}]`;
      const childLabel = step.replace(/^\./, "");
      return nodeOf(entryValue(child), childLabel, path ? path + step : childLabel);
    });
    const rows = groupBy((context.type.kind === "collection" && dropped.get(context.node)) || [], (pair) =>
      fold(rowKeyOf(pair, context) ?? ""),
    );
    const lost = Array.from(rows.values(), (pairs) => droppedRow(context, pairs));
    const kind = kindOf(context, value, lost.length > 0);
    return {
      label,
      path,
      key: context.key,
      type: typeName(context.type),
      kind,
      ...(kind === "value" && (value === undefined ? { unknown: true } : { value })),
      children: inPostedOrder(children, lost),
      // On a page, the errors without a key are shown once, and not at each model without a prefix.
      errors: context.key || context === root ? walk.state.errorsAt(context.node) : [],
      fields: positionsOf(context.node.entries().flatMap((entry) => entry.pairs)),
    };
  }

  /** Of a dictionary's pair, the tree shows the value. */
  function entryValue(child: Child): Child {
    const isPair = child.name !== undefined && child.context.type.kind === "pair";
    return (isPair && childrenOf(walk, child.context, child.value)[1]) || child;
  }

  function droppedRow(list: BindingContext, pairs: PostedPair[]): TreeNode {
    const [first] = pairs as [PostedPair];
    const label = `[${rowKeyOf(first, list)}]`;
    const type = list.type.kind === "collection" ? typeName(list.type.element) : "";
    const reason = fields[positions.get(first) as number]?.reason;
    return { ...droppedPart(label, list.key + label, pairs, reason, 0), type };
  }

  function droppedPart(
    label: string,
    key: string,
    pairs: PostedPair[],
    reason: string | undefined,
    depth: number,
  ): TreeNode {
    const nextStep = ({ name }: PostedPair) => {
      const [segment] = depth < deepestNesting ? parsePath(relativePath(name, key) ?? "") : [];
      return segment?.text ? (segment.bracketed ? `[${segment.text}]` : `.${segment.text}`) : "";
    };
    const byStep = groupBy(pairs, nextStep);
    const own = byStep.get("") ?? [];
    byStep.delete("");
    const children = Array.from(byStep, ([step, below]) =>
      droppedPart(step.replace(/^\./, ""), key + step, below, reason, depth + 1),
    );
    const content = children.length
      ? ({ kind: "object" } as const)
      : ({ kind: "value", value: own[0]?.value } as const);
    return { label, key, type: "", ...content, children, errors: [], fields: positionsOf(own), dropped: reason };
  }

  return nodeOf({ context: root, value: model }, walk.page ? "this" : walk.settings.parameter, "");
}

function listThatDropped(walk: Walk, pair: PostedPair): KeyNode | undefined {
  const stop = stopFor(walk, pair);
  return stop?.context.type.kind === "collection" && rowKeyOf(pair, stop.context) !== undefined
    ? stop.context.node
    : undefined;
}

function kindOf({ type }: BindingContext, value: Json | undefined, hasDroppedRows: boolean): TreeNode["kind"] {
  if (Array.isArray(value)) return "list";
  if (!isObject(value) || type.kind === "file" || hasDroppedRows) return "value";
  return type.kind === "dictionary" ? "dictionary" : "object";
}

/** Puts each dropped row before the first bound row that was posted after it. */
function inPostedOrder(bound: readonly TreeNode[], dropped: readonly TreeNode[]): TreeNode[] {
  const merged: TreeNode[] = [];
  let next = 0;
  for (const row of dropped) {
    const position = firstField(row) ?? 0;
    while (next < bound.length && (firstField(bound[next] as TreeNode) ?? 0) <= position)
      merged.push(bound[next++] as TreeNode);
    merged.push(row);
  }
  return merged.concat(bound.slice(next));
}

function firstField({ fields, children }: TreeNode): number | undefined {
  let first = fields[0];
  for (const child of children) first ??= firstField(child);
  return first;
}

/** The tree of a value that no model describes. */
export function treeOfJson(model: Json, fields: readonly Field[]): TreeNode {
  const byPath = groupBy(fields.keys(), (position) => fields[position]?.path);
  function nodeOf(value: Json, label: string, path: string): TreeNode {
    const own = byPath.get(path) ?? [];
    const common = { label, path, key: fields[own[0] ?? -1]?.name ?? path, errors: [], fields: own };
    if (typeof value !== "object" || value === null)
      return { ...common, type: "string", kind: "value", value, children: [] };
    const children = Object.entries(value).map(([key, inner]) =>
      nodeOf(inner, appendKey("", key), appendKey(path, key)),
    );
    return Array.isArray(value)
      ? { ...common, type: "Array", kind: "list", children }
      : { ...common, type: "Object", kind: "object", children };
  }
  return nodeOf(model, "req.body", "");
}
