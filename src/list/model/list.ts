import { cached } from "../../collections/index.js";
import type { Place } from "../dom/move.js";
import { closestAncestor } from "../dom/query.js";
import { IGNORE, LIST, ROW } from "../schema.js";
import { pathOf } from "./paths.js";
import { type Row, rowOf } from "./row.js";

export type IndexMode = "sequential" | "keyed" | "none";

const lists = new WeakMap<Element, List>();

export const listOf = (element: HTMLElement): List => cached(lists, element, () => new List(element));

/** Drops all that is known of a list, so that its markup is next read as if it had just loaded. */
export function forgetList(element: HTMLElement): void {
  lists.get(element)?.abortRequests();
  lists.delete(element);
}

/** What is known of one `<bound-list>`. The page is the truth: reading it again rebuilds all of this but the past. */
export class List {
  /** Every row in page order, including the soft-deleted ones. */
  allRows: Row[] = [];
  liveRows: Row[] = [];
  /** The rows that a `restore` button outside them can bring back, the latest last. */
  restorable: Row[] = [];
  /** The rows as the server rendered them, for a reset. */
  readonly initialRows = new Map<Element, Place>();

  /** An index that no row has, even in the middle of a batch. */
  freeIndex = 0;
  /** How many items the last renumbering counted. A key below this is older than the change in progress. */
  numberedCount = Infinity;
  /** The keys of the items whose fields stand in no row, in order; and those keys as the server rendered them. */
  rowlessKeys: string[] = [];
  initialRowlessKeys: string[] = [];
  /** Whether `index` was worked out from the markup, and not given by the author. */
  isModeInferred = false;

  /** The author's template, or one made from the first row. */
  template?: HTMLTemplateElement;
  /** What held the last removed row. */
  lastParent?: Element | null;
  /** The path under which it was last read. Missing until its markup was found sound. */
  lastPath?: string;
  /** Why it leaves its markup alone. */
  problem?: string;
  /** The state that its buttons and its empty note last showed. */
  shownState?: string;
  /** The rows that are being fetched, in the order asked. */
  readonly requests = new Map<AbortController, Promise<unknown>>();

  constructor(readonly element: HTMLElement) {}

  get isStarted(): boolean {
    return this.lastPath !== undefined;
  }

  get path(): string {
    return pathOf(this.element);
  }

  get indexMode(): IndexMode {
    return (this.setting("index") ?? "sequential") as IndexMode;
  }

  get min(): number {
    return Number(this.setting("min") ?? 0);
  }

  get max(): number {
    return Number(this.setting("max") ?? Infinity);
  }

  get hasStableIds(): boolean {
    return !!this.element.closest(`${LIST}[ids=stable]`);
  }

  get parentRow(): Row | undefined {
    return rowOf(closestAncestor(this.element, `${ROW},[${IGNORE}]`));
  }

  /** An attribute of the list. Razor writes an empty one for a missing value. */
  setting(name: string): string | undefined {
    return this.element.getAttribute(name) || undefined;
  }

  abortRequests(): void {
    for (const request of this.requests.keys()) request.abort();
    this.requests.clear();
  }
}
