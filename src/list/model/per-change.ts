import { cached } from "../../collections/index.js";
import type { Change } from "./change.js";
import type { List } from "./list.js";

interface Result<T> {
  readonly path: string;
  readonly value: T;
}

/** Makes a function that works something out once for each list in a change, and again if the list's path changes. */
export function oncePerChange<T>(compute: (change: Change, list: List) => T): (change: Change, list: List) => T {
  const results = new WeakMap<Change, Map<List, Result<T>>>();
  return (change, list) => {
    const byList = cached(results, change, () => new Map<List, Result<T>>());
    const { path } = list;
    const known = byList.get(list);
    const result = known?.path === path ? known : { path, value: compute(change, list) };
    byList.set(list, result);
    return result.value;
  };
}
