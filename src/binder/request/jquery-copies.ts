import { fromJQuery } from "./jquery.js";
import type { Entry, KeyNode } from "./key-tree.js";
import { NodeFinder } from "./node-finder.js";
import type { PostedPair } from "./pairs.js";

/** A name of the form, as rewritten from jQuery's style. */
class Copy implements Entry {
  next: Entry | undefined = undefined;

  constructor(
    readonly provider: number,
    readonly name: string,
    readonly order: number,
    public original: Entry,
  ) {}

  get pairs(): readonly PostedPair[] {
    return this.original.pairs;
  }
}

const plainKey = /^\[[A-Z_][\w-]*\]$/;
const isDigit = (character = "") => character >= "0" && character <= "9";

/**
 * MVC's second copy of the form, in which `Lines[a7].Sku` is `Lines.a7.Sku`. Nothing asks a list for `.a7`, so such
 * copies wait until something does. That halves the key tree of a keyed list.
 */
export class JQueryCopies {
  readonly #waiting = new Map<KeyNode, PostedPair[]>();
  readonly #nodes: NodeFinder;

  constructor(
    private readonly root: KeyNode,
    private readonly provider: number,
    private readonly leadingDot: boolean,
  ) {
    this.#nodes = new NodeFinder(root);
  }

  add(pair: PostedPair): void {
    const { node } = pair;
    if (node?.firstEntry !== pair) return;
    const key = firstRewrittenStep(node);
    if (key?.parent && plainKey.test(key.step)) this.#postpone(key.parent, pair);
    // Names that come through unchanged are left out, since the form itself is asked first.
    else if (key || node === this.root) this.#copy(pair, this.#nodes);
  }

  #postpone(owner: KeyNode, pair: PostedPair): void {
    if (!owner.addCopies) {
      this.#waiting.set(owner, []);
      owner.addCopies = () => this.#copyWaiting(owner);
    }
    this.#waiting.get(owner)?.push(pair);
  }

  #copyWaiting(owner: KeyNode): void {
    // Another search may be under way.
    const nodes = new NodeFinder(this.root);
    for (const pair of this.#waiting.get(owner) ?? []) this.#copy(pair, nodes);
  }

  #copy(first: PostedPair, nodes: NodeFinder): void {
    const name = fromJQuery(first.name, this.leadingDot);
    if (name && name === first.name) return;
    const alias = nodes.find(name);
    alias.countPairs(first.pairs.length);
    const earlier = alias.entry(this.provider);
    if (!(earlier instanceof Copy)) alias.addEntry(new Copy(this.provider, name, first.order, first));
    else if (earlier.original.order < first.order) earlier.original = first;
    for (const pair of first.pairs) pair.alias = alias;
  }
}

/** The outermost bracket that does not start with a digit. */
function firstRewrittenStep(name: KeyNode): KeyNode | undefined {
  let found: KeyNode | undefined;
  for (let node: KeyNode | undefined = name; node; node = node.parent) {
    if (node.step[0] === "[" && !isDigit(node.step[1])) found = node;
  }
  return found;
}
