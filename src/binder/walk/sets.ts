import type { CollectionType, TypeReference } from "../model/index.js";
import type { Json } from "../types.js";
import type { BindingContext } from "./binding-context.js";
import { type BoundRow, pairsOf } from "./rows.js";
import type { Walk } from "./walk.js";

/** The rows' values as the collection holds them: a set drops repeats, and may sort. */
export function asSet(
  walk: Walk,
  context: BindingContext,
  { name, element }: CollectionType,
  rows: readonly BoundRow[],
): Json[] {
  if (!name.endsWith("Set")) return rows.map((row) => row.value);

  const byValue = comparesByValue(walk, element);
  const identityOf = (row: BoundRow) => (byValue || row.value === null ? JSON.stringify(row.value) : row);
  const distinct = [...new Map(rows.map((row) => [identityOf(row), row]))];
  if (name === "SortedSet") {
    const compare = comparer(walk, element);
    distinct.sort(([, a], [, b]) => compare(a.value, b.value));
  }

  const positions = new Map(distinct.map(([identity], position) => [identity, position]));
  for (const row of rows) {
    const path = `${context.path}[${positions.get(identityOf(row))}]`;
    for (const pair of pairsOf(walk, row)) pair.path &&= path + pair.path.slice(row.context.path.length);
  }
  return distinct.map(([, row]) => row.value);
}

function comparesByValue({ model }: Walk, type: TypeReference): boolean {
  if (type.kind !== "class") return type.kind === "scalar" || type.kind === "enum" || type.kind === "pair";
  const { record, struct } = model.classes[type.name] ?? {};
  return Boolean(record || struct);
}

function comparer({ model, settings }: Walk, type: TypeReference): (a: Json, b: Json) => number {
  const members = type.kind === "enum" ? model.enums[type.name]?.members : undefined;
  const numberOf = (value: Json) => Number(members?.find(({ name }) => name === value)?.value ?? value);
  const isText = type.kind === "scalar" && /^(string|char|Guid|Date|Time)/.test(type.name);
  const { compare } = new Intl.Collator(settings.culture.name || "en");
  return (a, b) => {
    if (a === null || b === null) return Number(b === null) - Number(a === null);
    return isText ? compare(String(a), String(b)) : numberOf(a) - numberOf(b);
  };
}
