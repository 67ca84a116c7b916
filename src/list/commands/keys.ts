import { isValidKey, sameName } from "../../keys/index.js";
import type { List } from "../model/list.js";
import { describe } from "../model/report.js";
import { uniqueToken } from "../model/unique-token.js";

export const hasKey = (list: List, key: string): boolean => list.allRows.some((row) => sameName(row.key, key));

export function checkKey({ element }: List, wanted: unknown): string {
  const key = `${wanted ?? ""}`;
  if (isValidKey(key)) return key;
  const fault = key
    ? `cannot use the key "${key}", which has a bracket in it.`
    : 'has index="none", so each row needs a key.';
  throw new TypeError(describe(element, fault));
}

/** The key for one more row. A sequential list ignores `wanted`. */
export function nextKey(list: List, wanted?: string): string {
  if (list.indexMode === "sequential") return `${list.freeIndex++}`;
  if (wanted === undefined && list.indexMode === "keyed") return uniqueToken();
  const key = checkKey(list, wanted);
  if (hasKey(list, key)) throw new Error(describe(list.element, `already has a row with the key "${key}".`));
  return key;
}
