import { groupBy } from "../../collections/index.js";
import { HIDDEN_FIELD, nameOf } from "../../dom/fields.js";
import { hasPrefix } from "../../keys/index.js";
import { appendHidden } from "../dom/fields.js";
import { findOwn } from "../dom/query.js";
import type { List } from "../model/list.js";
import type { FoundRows } from "./row-keys.js";

/** A `foreach` often writes a hidden id beside each row. One for each row, under one name, can be nothing else. */
export function gatherBareHidden(list: List, rows: FoundRows): void {
  if ([...rows.values()].some(Boolean)) return;
  const loopVariable = list.setting("item");
  for (const [name, fields] of groupBy(findOwn(list.element, HIDDEN_FIELD), nameOf)) {
    const belongsToItems = fields.length > 1 || (loopVariable && hasPrefix(name, loopVariable));
    if (fields.length !== rows.size || !belongsToItems) continue;
    for (const row of rows.keys()) appendHidden(row, fields.shift() as Element);
  }
}
