import { groupBy } from "../collections/index.js";
import { type Segment, sameName } from "../keys/index.js";
import { setOwn } from "./json.js";
import { descriptionVersion } from "./model/description.js";
import type { ClassDescription, ModelDescription, Property, TypeReference } from "./model/index.js";
import { deepestNesting, Refusal } from "./refusal.js";
import { type Column, columnsOf } from "./request/columns.js";
import { fold } from "./request/fold.js";
import { KeyNode } from "./request/key-tree.js";
import { type PostedPair, readRequest } from "./request/pairs.js";
import { buildKeyTree } from "./request/providers.js";
import { rulesFor } from "./servers/index.js";
import type { BindOptions, Body } from "./types.js";
import { isCheckboxPair, isFalse, isTrue } from "./walk/checkbox.js";

/** Given a property that holds values and the first name that led to it, returns it with a better type, or rules. */
export type Refiner = (name: string, property: Property) => Property;

/** The model that a request's names suggest. It is empty for a request that is too large to bind. */
export function inferModel(body: Body, options: BindOptions = {}, refine?: Refiner): ModelDescription {
  const rules = rulesFor(options.server);
  try {
    const pairs = readRequest(body, options, rules.decodeBroken);
    return inferFromPairs(pairs, buildKeyTree(pairs, rules), options, refine);
  } catch (error) {
    if (error instanceof Refusal) return emptyModel(options);
    throw error;
  }
}

export const emptyModel = (options: BindOptions) => inferFromPairs([], new KeyNode(), options);

/** `keys` is the key tree of the pairs. */
export function inferFromPairs(
  pairs: readonly PostedPair[],
  keys: KeyNode,
  options: BindOptions,
  refine?: Refiner,
): ModelDescription {
  const classes: Record<string, ClassDescription> = {};
  const classCounts = new Map<string, number>();

  /** The type for the columns that share their first `at` segments, but for row keys. */
  function typeOf(columns: readonly Column[], at: number, className: string): TypeReference {
    const deeper = at > deepestNesting ? [] : columns.filter(({ segments }) => segments.length > at);
    if (!deeper.length && columns.length) return valueType(columns, options);
    if (!isList(deeper, at)) return { kind: "class", name: describeClass(deeper, at, className) };
    const rows = deeper.filter(({ segments }) => segments[at]?.bracketed);
    const element = rows.length ? typeOf(rows, at + 1, `${className}Item`) : text;
    const isAppended = rows.every(({ segments }) => segments.length === at + 1 && segments[at]?.text === "");
    return isAppended && element.kind === "collection" ? element : listOf(element);
  }

  function describeClass(columns: readonly Column[], at: number, className: string): string {
    const count = (classCounts.get(className) ?? 0) + 1;
    classCounts.set(className, count);
    const byName = groupBy(columns, ({ segments }) => fold(segments[at]?.text ?? ""));
    const properties = Array.from(byName.values(), (own) => describeProperty(own, at));
    const name = count > 1 ? `${className}${count}` : className;
    setOwn(classes, name, { constructors: [{ parameters: [] }], properties });
    return name;
  }

  function describeProperty(columns: readonly Column[], at: number): Property {
    const first = columns[0] as Column;
    const name = first.segments[at]?.text ?? "";
    const type = typeOf(columns, at + 1, /^\p{L}+$/u.test(name) ? name : "Item");
    const isBracketed = columns.every(({ segments }) => segments[at]?.bracketed);
    const property = isBracketed ? { name, type, bindName: `[${name}]` } : { name, type };
    const item = type.kind === "collection" ? type.element : type;
    return refine && item.kind !== "class" ? refine(first.firstName, property) : property;
  }

  const root = { type: typeOf(columnsOf(pairs, keys, options), 0, "Model") };
  return { version: descriptionVersion, root, classes, enums: {}, notes: [] };
}

const text: TypeReference = { kind: "scalar", name: "string" };
const listOf = (element: TypeReference): TypeReference => ({ kind: "collection", name: "List", element });

function isList(columns: readonly Column[], at: number): boolean {
  const steps = columns.map(({ segments }) => segments[at] as Segment);
  if (steps.some(({ text, bracketed }) => bracketed && /^\d*$/.test(text))) return true;
  const isIndex = ({ text, bracketed }: Segment) => !bracketed && sameName(text, "Index");
  const isOwnName = at > 0 && !columns[0]?.segments[at - 1]?.bracketed;
  return steps.some(isIndex) && (steps.some(({ bracketed }) => bracketed) || (isOwnName && steps.every(isIndex)));
}

function valueType(columns: readonly Column[], { server }: BindOptions): TypeReference {
  const some = (test: (cell: readonly PostedPair[]) => unknown) =>
    columns.some(({ cells }) => cells.some(({ pairs }) => test(pairs)));
  const repeats = some((cell) => cell.length > 1);
  if (repeats && !some((cell) => !looksLikeCheckbox(cell))) return { kind: "scalar", name: "bool" };
  const file: TypeReference = { kind: "file", name: server === "mvc5" ? "HttpPostedFileBase" : "IFormFile" };
  const item = some((cell) => cell[0]?.file) ? file : text;
  return repeats ? listOf(item) : item;
}

/** With its two usual mistakes: no `value="true"`, and the hidden input first. */
function looksLikeCheckbox(pairs: readonly PostedPair[]): boolean {
  const [first, second] = pairs;
  if (isCheckboxPair(pairs)) return isTrue(first) || first?.value === "on";
  return second ? pairs.length === 2 && isFalse(first) && isTrue(second) : isFalse(first) || isTrue(first);
}
