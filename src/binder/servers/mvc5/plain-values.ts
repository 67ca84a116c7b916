import type { CollectionType, TypeReference } from "../../model/index.js";
import { isArray, isSimple } from "../../model/type-traits.js";
import { Refusal } from "../../refusal.js";
import type { Entry } from "../../request/key-tree.js";
import type { PostedPair } from "../../request/pairs.js";
import type { Json } from "../../types.js";
import { type Failure, isBlank } from "../../values/index.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { observeCheckboxPairs } from "../../walk/checkbox.js";
import { keyName } from "../../walk/dictionary.js";
import { BoundRow } from "../../walk/rows.js";
import { asSet } from "../../walk/sets.js";
import { convertText } from "../../walk/simple.js";
import { takeFile } from "../../walk/upload.js";
import type { Walk } from "../../walk/walk.js";

export const join = (pairs: readonly PostedPair[]) =>
  pairs.length === 1 ? (pairs[0]?.value ?? "") : pairs.map(({ value }) => value).join(",");

/** Only a property's error is put into words. */
export function conversionError(
  { failure }: Failure,
  { member }: BindingContext,
  pairs: readonly PostedPair[],
): string {
  if (failure !== "format" || !member) return "";
  return `The value '${join(pairs)}' is not valid for ${member.property.displayName ?? member.property.name}.`;
}

/** MVC 5 converts a value at any type's own name as if the type were simple, and looks at nothing below. */
export function convertPlainValue(walk: Walk, context: BindingContext, plain: Entry): Json {
  const { type } = context;
  walk.stop(context, { kind: "plain-value", plain: plain.pairs });
  if (type.kind === "collection" || type.kind === "dictionary") walk.rules.checkCreatable?.(context);
  if (type.kind === "collection") return convertAll(walk, context, type, plain);

  const pairs = type.kind === "dictionary" ? plain.pairs : plain.pairs.slice(0, 1);
  const isAllBlank = pairs.every(({ value }) => isBlank(value));
  if (!isAllBlank) walk.state.addError(context, "");
  else if (!context.node.hasNamesBelow) for (const pair of pairs) walk.take(pair, context);
  if (type.kind !== "dictionary") return null;
  if (!isAllBlank) return {};

  const key = walk.shapes.defaultOf(type.key);
  if (key === null) throw new Refusal("Value cannot be null.", `Remove the field named ${context.key}.`, [plain.name]);
  if (pairs.length === 1) return { [keyName(key)]: walk.shapes.defaultOf(type.value) };
  throw new Refusal("An item with the same key has already been added.", `Remove the fields named ${context.key}.`, [
    plain.name,
  ]);
}

/** One bad value loses them all. */
function convertAll(walk: Walk, context: BindingContext, type: CollectionType, plain: Entry): Json {
  observeCheckboxPairs(walk, context, type.element, plain);
  const mark = walk.bound.length;
  const rows: BoundRow[] = [];
  for (const pair of plain.pairs) {
    const item = context.item(type.element, "", `[${rows.length}]`);
    const from = walk.bound.length;
    const conversion = convertOne(walk, item, type.element, pair);
    if (conversion.failure) {
      walk.undo(mark, context, { kind: "rejected-with-others" });
      walk.reject(context, conversionError(conversion, context, plain.pairs), [pair]);
      walk.leave(plain.pairs, "unused", context, { kind: "rejected-with-others" });
      return isArray(type) ? null : [];
    }
    walk.take(pair, item);
    rows.push(new BoundRow(item, conversion.value ?? walk.shapes.defaultOf(type.element), from, walk.bound.length));
  }
  return asSet(walk, context, type, rows);
}

function convertOne(
  walk: Walk,
  item: BindingContext,
  type: TypeReference,
  pair: PostedPair,
): Failure | { value: Json; failure?: undefined } {
  if (isSimple(type)) return convertText(walk, item, [pair], pair.value, type);
  if (type.kind === "file" && pair.file) return { value: takeFile(walk, item, pair) };
  return isBlank(pair.value) ? { value: null } : { failure: "wordless" };
}
