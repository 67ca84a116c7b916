import type { JsonObject } from "../../json.js";
import type { DictionaryType, PairType, TypeReference } from "../../model/index.js";
import { isScalar, isSimple, typeName } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import { namesOf } from "../../request/pairs.js";
import type { Json } from "../../types.js";
import { convert, isBlank } from "../../values/index.js";
import { type Bound, bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { keyName, type ShortKey } from "../../walk/dictionary.js";
import { type BoundRow, bindIndexedRows, bindRepeatedRows, pairsOf } from "../../walk/rows.js";
import type { Walk } from "../../walk/walk.js";

export function bindPair(walk: Walk, context: BindingContext, type: PairType): Bound {
  const mark = walk.bound.length;
  const halves = walk.shapes.of(type).members.map((member) => context.of(member));
  const [Key, Value] = halves.map((half) => bindModel(walk, half));
  if (Key !== undefined && Value !== undefined) return { Key, Value };

  const missing = halves[Key === undefined ? 0 : 1];
  if (missing && Key !== Value) {
    walk.state.addError(missing, "A value is required.");
    walk.undo(mark, context, { kind: "half-pair" });
    return undefined;
  }
  return context.parent ? undefined : walk.shapes.defaultOf(type);
}

export function bindDictionaryPairs(walk: Walk, context: BindingContext, type: PairType): readonly BoundRow[] {
  const plain = walk.valuesAt(context);
  const rows = plain ? bindRepeatedRows(walk, context, type, plain) : bindIndexedRows(walk, context, type);
  // `Dictionary.Add` throws on a key that is null or that it has already.
  const names = new Set<string>();
  for (const row of rows) {
    const { Key } = row.value as JsonObject;
    const refuse = (message: string) =>
      new Refusal(message, `Give ${row.context.key}.Key a value of its own.`, namesOf(pairsOf(walk, row)));
    if (Key === null) throw refuse("Value cannot be null. (Parameter 'key')");
    if (names.has(keyName(Key))) throw refuse(`An item with the same key has already been added. Key: ${keyName(Key)}`);
    names.add(keyName(Key));
  }
  return rows;
}

export function convertKey(
  walk: Walk,
  context: BindingContext,
  { key }: DictionaryType,
  { text }: ShortKey,
): { value: Json } | "abandon" {
  if (!isSimple(key) || isScalar(key, "string")) return { value: text };
  if (isBlank(text)) return { value: walk.shapes.defaultOf(key) };
  const conversion = convert(text, key, walk.invariantly);
  if (!conversion.failure) return conversion;
  if (conversion.failure === "undefined-enum") return { value: Number(text) };
  walk.state.addError(context, keyError(text.trim(), key));
  walk.stop(context, { kind: "bad-key", key: text });
  return "abandon";
}

const integerNames: Partial<Record<string, string>> = {
  sbyte: "a signed byte",
  byte: "an unsigned byte",
  short: "an Int16",
  ushort: "a UInt16",
  int: "an Int32",
  uint: "a UInt32",
  long: "an Int64",
  ulong: "a UInt64",
};

/** ModelState gets the text of the converter's exception. */
function keyError(text: string, type: TypeReference): string {
  const name = typeName(type);
  const integer = integerNames[name];
  if (integer && /^[+-]?\d+$/.test(text)) return `Value was either too large or too small for ${integer}.`;
  if (integer || /^(decimal|double|float)$/.test(name))
    return `The input string '${text}' was not in a correct format.`;
  if (name === "Guid") return "Unrecognized Guid format.";
  return `${text} is not a valid value for ${{ bool: "Boolean", char: "Char" }[name] ?? name}.`;
}
