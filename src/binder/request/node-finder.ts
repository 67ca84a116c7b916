import { cached } from "../../collections/index.js";
import { checkCapacity } from "../refusal.js";
import { fold } from "./fold.js";
import { type KeyNode, startsStep } from "./key-tree.js";

/** Finds the nodes of posted names. A row's names come together and every row has the same ends, so both are reused. */
export class NodeFinder {
  readonly #foldedSteps = new Map<string, string>();
  #parentName = "";
  #parent: KeyNode;
  #characters = 0;

  constructor(private readonly root: KeyNode) {
    this.#parent = root;
  }

  find(name: string): KeyNode {
    // Each character could become a node.
    this.#characters += name.length;
    checkCapacity("characters in all names", this.#characters);
    if (!name) return this.root;

    let lastStep = name.length - 1;
    while (lastStep > 0 && !startsStep(name.charCodeAt(lastStep))) lastStep--;
    if (lastStep !== this.#parentName.length || !name.startsWith(this.#parentName)) {
      this.#parentName = name.slice(0, lastStep);
      this.#parent = this.root.descend(fold(this.#parentName));
    }
    return this.#parent.child(cached(this.#foldedSteps, name.slice(lastStep), fold));
  }
}
