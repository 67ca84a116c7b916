import type { PostedPair } from "./pairs.js";

/** All that one value provider has under one name. */
export interface Entry {
  /** A bit of `Provider`. */
  readonly provider: number;
  /** As it was first spelt. */
  readonly name: string;
  /** Entries are numbered by provider, and then as posted. A jQuery-style copy has the number of its original. */
  readonly order: number;
  readonly pairs: readonly PostedPair[];
  /** The entry of the next provider to have this name. */
  next: Entry | undefined;
}

const DOT = 46;
const OPEN_BRACKET = 91;
export const startsStep = (code: number) => code === DOT || code === OPEN_BRACKET;

// A form has a node for each field, so their size decides the binder's speed. Hence the links rather than arrays,
// and a Map only where there are many children.
const mostChildrenToScan = 12;

/**
 * A name in the tree of all names, which are cut before each `.` and `[`: `LINES`, `[0]`, `.SKU`. That is where servers
 * let a prefix end, so a prefix exists exactly if its node has a provider. ModelState hangs on the same tree.
 */
export class KeyNode {
  /** The providers that have a name at or below this one, as bits. */
  providers = 0;
  firstEntry: Entry | undefined = undefined;
  /** The decimal places of the `decimal` that was bound here, which validation sees and JSON does not. */
  places: number | undefined = undefined;
  /** The state of its ModelState entry, if it has one. */
  validity: "unvalidated" | "invalid" | "valid" | undefined = undefined;
  /** The ModelState entries in these states, at or below this name. */
  unvalidated = 0;
  invalid = 0;
  /** Adds the jQuery-style copies of the names below this one. It is called when one of them may be asked for. */
  addCopies: (() => void) | undefined = undefined;
  /** `__Invariant` names it. */
  invariant = false;
  /** The pairs at or below this name, by their posted names and by their jQuery-style copies. */
  pairCount = 0;
  childCount = 0;
  private lastChild: KeyNode | undefined = undefined;
  private byStep: Map<string, KeyNode> | undefined = undefined;

  constructor(
    readonly parent?: KeyNode,
    readonly step = "",
    private readonly previous?: KeyNode,
  ) {}

  /** The node that a folded continuation of this name leads to. It is made if need be. */
  descend(folded: string): KeyNode {
    let node: KeyNode = this;
    for (let start = 0, end = 1; start < folded.length; end++) {
      if (end < folded.length && !startsStep(folded.charCodeAt(end))) continue;
      node = node.child(folded.slice(start, end));
      start = end;
    }
    return node;
  }

  child(step: string): KeyNode {
    return this.existingChild(step) ?? this.addChild(step);
  }

  existingChild(step: string): KeyNode | undefined {
    if (this.addCopies && step[0] !== "[") this.addCopiesFor(step);
    // Names come row by row, so the newest child is the likeliest.
    if (this.lastChild?.step === step) return this.lastChild;
    if (this.byStep) return this.byStep.get(step);
    for (let child = this.lastChild; child; child = child.previous) if (child.step === step) return child;
    return undefined;
  }

  /** `.SKU` may be a copy of `[SKU]`. */
  private addCopiesFor(step: string): void {
    const { addCopies } = this;
    if (!this.existingChild(`[${step.startsWith(".") ? step.slice(1) : step}]`)) return;
    this.addCopies = undefined;
    addCopies?.();
  }

  private addChild(step: string): KeyNode {
    this.lastChild = new KeyNode(this, step, this.lastChild);
    this.byStep?.set(step, this.lastChild);
    if (++this.childCount === mostChildrenToScan) this.indexChildren();
    return this.lastChild;
  }

  private indexChildren(): void {
    this.byStep = new Map(this.children().map((child) => [child.step, child]));
  }

  /** In the order in which they were made. */
  children(): KeyNode[] {
    const children: KeyNode[] = [];
    for (let child = this.lastChild; child; child = child.previous) children.push(child);
    return children.reverse();
  }

  get hasNamesBelow(): boolean {
    for (let child = this.lastChild; child; child = child.previous) if (child.providers) return true;
    return false;
  }

  /** The entry of the first of some providers to have this name. */
  entry(providers: number): Entry | undefined {
    let entry = this.firstEntry;
    while (entry && !(entry.provider & providers)) entry = entry.next;
    return entry;
  }

  entries(): Entry[] {
    const entries: Entry[] = [];
    for (let entry = this.firstEntry; entry; entry = entry.next) entries.push(entry);
    return entries;
  }

  addEntry(entry: Entry): void {
    const last = this.firstEntry && this.entries().at(-1);
    if (last) last.next = entry;
    else this.firstEntry = entry;
    for (let node: KeyNode | undefined = this; node && !(node.providers & entry.provider); node = node.parent) {
      node.providers |= entry.provider;
    }
  }

  countPairs(count: number): void {
    for (let node: KeyNode | undefined = this; node; node = node.parent) node.pairCount += count;
  }

  /** This node and those below it, as far as they pass a test. */
  subtree(includes: (node: KeyNode) => unknown): KeyNode[] {
    const nodes: KeyNode[] = includes(this) ? [this] : [];
    for (const node of nodes) {
      for (let child = node.lastChild; child; child = child.previous) if (includes(child)) nodes.push(child);
    }
    return nodes;
  }

  /** The entries of some providers at or below this name, in their order. */
  entriesBelow(providers: number): Entry[] {
    return this.subtree((node) => node.providers & providers)
      .flatMap((node) => node.entries().filter(({ provider }) => provider & providers))
      .sort((a, b) => a.order - b.order || a.provider - b.provider);
  }
}

/** Stands in for every name that the tree lacks, where a node is only read. Nothing may be noted on it or below it. */
export const missingNode = new KeyNode();
