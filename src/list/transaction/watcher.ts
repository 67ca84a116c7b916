import { findAll } from "../../dom/safe.js";
import { enclosingRows, rowOf } from "../model/row.js";
import { classify, type ForeignChanges } from "../repair/foreign-changes.js";
import { ROW } from "../schema.js";

/** These change all the time, and hold nothing that a rename reaches by itself. */
const IGNORED_ATTRIBUTES = ["class", "style"];

/** Watches a tree's markup, and keeps what other code did to it until the tree is next edited. */
export class Watcher {
  readonly #root: Element;
  readonly #observer: MutationObserver;
  #foreign: MutationRecord[] = [];

  /** @param onChange Called in the microtask after other code has changed something. */
  constructor(root: Element, onChange: () => void) {
    this.#root = root;
    this.#observer = new MutationObserver((records) => {
      this.#keep(records);
      if (this.#foreign.length) onChange();
    });
  }

  /** What other code has done so far. Undefined for nothing. */
  peek(): ForeignChanges | undefined {
    this.#keep(this.#observer.takeRecords());
    return this.#foreign.length ? classify(this.#foreign) : undefined;
  }

  take(): ForeignChanges | undefined {
    const changes = this.peek();
    this.#foreign = [];
    return changes;
  }

  /** Takes what has happened since the last look to be of the list's own doing. */
  discardOwn(): void {
    forgetContents(this.#observer.takeRecords());
  }

  /** Runs work that changes much. Unwatched, a renumbering costs no record for each attribute. */
  withoutWatching(work: () => void): void {
    this.discardOwn();
    this.#observer.disconnect();
    try {
      work();
    } finally {
      this.#observer.observe(this.#root, { subtree: true, childList: true, attributes: true });
    }
  }

  #keep(records: MutationRecord[]): void {
    for (const record of forgetContents(records)) this.#foreign.push(record);
  }
}

/** Makes the rows that the records touch drop what they remember of their markup. Gives the records that count. */
function forgetContents(records: MutationRecord[]): MutationRecord[] {
  const counting = records.filter(({ attributeName }) => !IGNORED_ATTRIBUTES.includes(attributeName ?? ""));
  for (const target of new Set(counting.map((record) => record.target as Element))) {
    for (const row of enclosingRows(target)) row.forgetContent();
  }
  for (const { target, attributeName } of counting) {
    const disablesRows = attributeName === "disabled" && target instanceof HTMLFieldSetElement;
    if (disablesRows) for (const element of findAll(target, ROW)) rowOf(element)?.forgetContent();
  }
  return counting;
}
