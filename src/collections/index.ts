/** A `Map` or a `WeakMap`. */
interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The store's value for a key, computed the first time that it is asked for. */
export function cached<K, V>(store: Store<K, V>, key: K, compute: (key: K) => V): V {
  let value = store.get(key);
  if (value === undefined) {
    value = compute(key);
    store.set(key, value);
  }
  return value;
}

/** `Map.groupBy`, which Node 20 and Safari 16 lack. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function removeItem<T>(items: T[], item: T): void {
  const at = items.indexOf(item);
  if (at >= 0) items.splice(at, 1);
}
