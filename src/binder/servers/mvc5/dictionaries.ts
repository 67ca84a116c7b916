import { isObject } from "../../json.js";
import type { DictionaryType, PairType } from "../../model/index.js";
import { isScalar } from "../../model/type-traits.js";
import type { Json } from "../../types.js";
import { bindModel } from "../../walk/bind-model.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { ShortKey } from "../../walk/dictionary.js";
import { type BoundRow, bindIndexedRows, orDefault } from "../../walk/rows.js";
import type { Walk } from "../../walk/walk.js";

/** A pair needs both its halves, and one with a bad key is passed over. */
export function bindDictionaryPairs(walk: Walk, context: BindingContext, type: PairType): readonly BoundRow[] {
  const rows = bindIndexedRows(walk, context, type, (_, row) => {
    const [keyContext, valueContext] = [row.item(type.key, ".key"), row.item(type.value, ".value")];
    if (!walk.has(keyContext) || !walk.has(valueContext)) return undefined;
    const mark = walk.bound.length;
    const Key = bindModel(walk, keyContext) ?? null;
    orDefault(walk, keyContext, Key);
    if (Key === null) {
      walk.undo(mark, row, { kind: "half-pair" });
      walk.stop(row, { kind: "half-pair" });
      return false;
    }
    valueContext.filter = row.filter;
    return { Key, Value: orDefault(walk, valueContext, bindModel(walk, valueContext) ?? null) };
  });
  return rows.filter(({ value }) => isObject(value));
}

/** Short keys are never converted, so they fit only a dictionary of strings. */
export function convertKey(
  _: Walk,
  __: BindingContext,
  type: DictionaryType,
  { text }: ShortKey,
): { value: Json } | "drop" {
  return isScalar(type.key, "string") ? { value: text } : "drop";
}
