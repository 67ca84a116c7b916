import type { CollectionType } from "../model/index.js";
import { isSimple } from "../model/type-traits.js";
import type { Json } from "../types.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import { observeLeftoverRows } from "./leftover-rows.js";
import { type BoundRow, bindIndexedRows, bindRepeatedRows, indexOf } from "./rows.js";
import { asSet } from "./sets.js";
import { refill } from "./upload.js";
import type { Walk } from "./walk.js";

export function bindCollection(walk: Walk, context: BindingContext, type: CollectionType, current: Json): Bound {
  const { rules } = walk;
  if (!rules.entersCollection(walk, context, type)) return undefined;
  const existing = Array.isArray(current) ? current : undefined;
  const mark = walk.bound.length;
  const rows = bindRows(walk, context, type);
  if (!existing) rules.checkCreatable?.(context);
  if (!rows) return undefined;
  if (type.element.kind === "class") observeLeftoverRows(walk, rows);

  const name = (existing && context.member?.property.initialCollection) ?? type.name;
  if (existing && name === "array") {
    rules.onFixedCollection?.(context);
    walk.undo(mark, context, { kind: "fixed-collection" });
    return existing;
  }
  const items = asSet(walk, context, name === type.name ? type : { ...type, name }, rows);
  const collection = existing ? refill(existing, items) : items;
  // A copy, so that no literal is kept: see `BindingContext`.
  if (indexOf(walk, context) && rows[0]?.context.node !== context.node) walk.rows.set(collection, rows.slice());
  return collection;
}

function bindRows(walk: Walk, context: BindingContext, { element }: CollectionType): BoundRow[] | undefined {
  const plain = walk.valuesAt(context);
  const { rowsHidePlainValues, bindsEmptyCollection } = walk.rules;
  if (plain && !rowsHidePlainValues) {
    const repeated = bindRepeatedRows(walk, context, element, plain);
    if (repeated.length || bindsEmptyCollection?.(context)) return repeated;
    walk.state.accept(context.node);
    return undefined;
  }
  const rows = bindIndexedRows(walk, context, element, walk.rules.rowBinderFor?.(walk, context));
  if (rows.length || bindsEmptyCollection?.(context)) return rows;
  return plain && isSimple(element) ? bindRepeatedRows(walk, context, element, plain) : undefined;
}
