import { lastKey } from "../../keys/index.js";
import type { List } from "../model/list.js";
import { type Row, rowOf } from "../model/row.js";
import { uniqueToken } from "../model/unique-token.js";
import { renderedPrefix } from "../naming/rendered-prefix.js";
import { ROW } from "../schema.js";

/** The rows on the page, each with the prefix that its names carry. */
export type FoundRows = Map<HTMLElement, string | undefined>;

/** Hands out keys so that no two rows share one, though the page may have rendered one twice. */
export class KeyChooser {
  readonly #list: List;
  readonly #rendered: Set<string | undefined>;
  readonly #taken: Set<string>;

  /** @param unchanged The rows that keep their keys. */
  constructor(list: List, found: FoundRows, unchanged: Set<Row>) {
    this.#list = list;
    this.#rendered = new Set([...found.values()].map((prefix) => prefix && lastKey(prefix)));
    this.#taken = new Set([...[...unchanged].map(({ key }) => key), ...list.rowlessKeys]);
    // Other code may insert a copy of the template, whose placeholder must not be posted.
    const model = list.isStarted && list.template?.content.querySelector(ROW);
    const modelPrefix = model && renderedPrefix(model, list.path);
    if (modelPrefix) this.#taken.add(lastKey(modelPrefix));
  }

  /** Keeps a key for the row that inherits it. */
  reserve(key: string): void {
    this.#taken.add(key);
  }

  /** A row that wants no key gets its position, where the list can use that. */
  take(wanted: string | undefined, position: number): string {
    const { indexMode } = this.#list;
    const canUsePosition = indexMode !== "keyed" && !this.#rendered.has(`${position}`);
    const choice = wanted ?? (canUsePosition ? `${position}` : undefined);
    const key = choice && (indexMode === "none" || !this.#taken.has(choice)) ? choice : uniqueToken();
    this.#taken.add(key);
    return key;
  }
}

/**
 * Pairs each row that the server has rendered again with the row that it replaces, whose key and outside fields it
 * inherits. The server knows a row by its present key, or by the one that it had when the page loaded.
 *
 * @param changed The list's rows that are gone, morphed or renamed.
 */
export function findPredecessors(list: List, found: FoundRows, changed: Row[]): Map<HTMLElement, Row> {
  const predecessors = new Map<HTMLElement, Row>();
  const unclaimed = new Set(changed.filter((row) => row.list === list));
  const gone = [...unclaimed].filter(({ element }) => !element.isConnected);
  const byElement = new Map([...unclaimed].map((row) => [row.element, row]));
  const byKey = new Map(gone.map((row) => [row.key, row]));
  const byFirstKey = new Map(gone.map((row) => [row.firstKey, row]));

  for (const [element, prefix] of unclaimed.size ? found : []) {
    const key = prefix ? lastKey(prefix) : "";
    const self = byElement.get(element);
    // A script that renumbers the rows by itself has seen to what stands outside them too.
    const isRenumbered = !!rowOf(element) && (changed.length > 1 || self?.firstKey !== key);
    const old = isRenumbered ? undefined : (self ?? byKey.get(key) ?? byFirstKey.get(key));
    if (old && unclaimed.delete(old)) predecessors.set(element, old);
  }
  return predecessors;
}
