import { cached } from "../../collections/index.js";
import { capacity, checkCapacity } from "../refusal.js";
import { fold } from "./fold.js";
import { type KeyNode, startsStep } from "./key-tree.js";

/** Finds the nodes of posted names. A row's names come together, so each search starts from the name before. */
export class NodeFinder {
  readonly #foldedSteps = new Map<string, string>();
  #lastName = "";
  #lastNode: KeyNode;
  /** A keyed list repeats its `.Index` between its rows, which would send each search back to the list. */
  #betweenRows: { name: string; node: KeyNode } | undefined;
  #characters = 0;

  constructor(root: KeyNode) {
    this.#lastNode = root;
  }

  find(name: string): KeyNode {
    // Each character could become a node.
    this.#characters += name.length;
    checkCapacity(capacity.nameCharacters, this.#characters);

    if (name === this.#lastName) return this.#lastNode;
    if (name === this.#betweenRows?.name) return this.#betweenRows.node;

    const shared = sharedLength(name, this.#lastName);
    let node = this.#lastNode;
    let start = this.#lastName.length;
    while (node.parent && (start > shared || (start < name.length && !startsStep(name.charCodeAt(start))))) {
      start -= node.step.length;
      node = node.parent;
    }
    for (let end = start + 1; start < name.length; end++) {
      if (end < name.length && !startsStep(name.charCodeAt(end))) continue;
      const step = name.slice(start, end);
      // Every row has the same properties, but a key of its own.
      node = node.child(step[0] === "[" ? fold(step) : cached(this.#foldedSteps, step, fold));
      start = end;
    }
    if (node.step === ".INDEX") this.#betweenRows = { name, node };
    this.#lastName = name;
    this.#lastNode = node;
    return node;
  }
}

function sharedLength(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let length = 0;
  while (length < most && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}
