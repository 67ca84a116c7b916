// Every access to a list goes through `edit`: read what other code changed, make the edit, and then, once for the
// outermost edit, renumber, render and notify.
import { cached } from "../../collections/index.js";
import { Change } from "../model/change.js";
import type { Row } from "../model/row.js";
import { type Tree, treeOf } from "../model/tree.js";
import { ForeignChanges } from "../repair/foreign-changes.js";
import { readTree } from "../repair/read-tree.js";
import { canHaveGaps, haveGapsChanged } from "../rows/fillers.js";
import { adapterHooks } from "./adapters.js";
import { notify } from "./notify.js";
import { hasWorkToSettle, settle } from "./settle.js";
import { Watcher } from "./watcher.js";

/** Runs the edits of one tree. */
class Editor {
  /** The change in progress. Edits are synchronous, and those that nest share one. */
  change?: Change;
  isMarkedStale = true;
  readonly watcher: Watcher;
  readonly #tree: Tree;
  /** Whether it is the list that is changing the page just now, and not the page's code in the middle of an edit. */
  #hasControl = false;

  constructor(tree: Tree) {
    this.#tree = tree;
    this.watcher = new Watcher(tree.root, () => {
      // It may have been moved into another tree since.
      if (treeOf(tree.root) === tree) this.edit(() => {});
      else this.watcher.take();
    });
  }

  edit<T>(action: (change: Change) => T): T {
    const isOutermost = !this.change;
    const hadControl = this.#hasControl;
    const change = this.change ?? new Change(this.#tree, adapterHooks);
    this.change = change;
    try {
      if (!hadControl) this.#takeControl(change);
      return action(change);
    } finally {
      if (isOutermost) this.#finish(change);
      else if (!hadControl) this.#giveUpControl();
    }
  }

  yieldToPage<T>(change: Change, action: () => T): T {
    this.#giveUpControl();
    try {
      return action();
    } finally {
      this.#takeControl(change);
    }
  }

  #takeControl(change: Change): void {
    const foreign = this.watcher.take();
    const needsReading = this.isMarkedStale || foreign?.needsReading;
    this.isMarkedStale = false;
    this.#hasControl = true;
    if (needsReading) this.watcher.withoutWatching(() => readTree(change, foreign ?? new ForeignChanges()));
    if (foreign?.mayChangePosting) noteGaps(change);
  }

  #giveUpControl(): void {
    this.#hasControl = false;
    this.watcher.discardOwn();
  }

  #finish(change: Change): void {
    const hasWork = hasWorkToSettle(change);
    try {
      if (hasWork) this.watcher.withoutWatching(() => settle(change));
    } finally {
      this.change = undefined;
      this.#giveUpControl();
    }
    if (hasWork) notify(change);
  }
}

const editors = new WeakMap<Tree, Editor>();
const editorOf = (tree: Tree) => cached(editors, tree, () => new Editor(tree));

export function edit<T>(tree: Tree, action: (change: Change) => T): T {
  return editorOf(tree).edit(action);
}

/** Runs the page's own code in the middle of an edit, and picks up what that changed. */
export function yieldToPage<T>(change: Change, action: () => T): T {
  return editorOf(change.tree).yieldToPage(change, action);
}

export const isEditing = (tree: Tree): boolean => !!editorOf(tree).change;

/** Makes the next edit read the page, whether or not anything was seen to change. */
export function markStale(tree: Tree): void {
  editorOf(tree).isMarkedStale = true;
}

/** Picks up all that other code changed, including choices that a script made and no event told of. */
export function catchUp(tree: Tree): void {
  edit(tree, noteGaps);
}

/** After an edit of a field in these rows. Nearly always, they post what they did before. */
export function checkGapsIn(rows: Row[]): void {
  const unsure = rows.filter((row) => !row.alwaysPosts && canHaveGaps(row.list));
  if (!unsure[0]) return;
  edit(treeOf(unsure[0].list.element), (change) => {
    for (const row of unsure) if (haveGapsChanged(change, row.list, [row])) change.gapLists.add(row.list);
  });
}

/** Whether `catchUp` would change anything. */
export function isBehind(tree: Tree): boolean {
  const editor = editorOf(tree);
  if (editor.isMarkedStale || editor.watcher.peek()?.needsReading) return true;
  const trial = new Change(tree, adapterHooks);
  noteGaps(trial);
  return trial.gapLists.size > 0;
}

/** Makes a small change to the page without reading it, for a time at which other code may be halfway through. */
export function touchUp(tree: Tree, action: () => void): void {
  const { watcher } = editorOf(tree);
  watcher.peek();
  action();
  watcher.discardOwn();
}

function noteGaps(change: Change): void {
  for (const list of change.tree.lists) if (haveGapsChanged(change, list)) change.gapLists.add(list);
}
