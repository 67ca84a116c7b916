import type { KeyNode } from "../request/key-tree.js";
import type { BindingContext } from "./binding-context.js";

/** `ModelStateDictionary`. The states of its entries are kept on the key tree, whose nodes count those below them. */
export class ModelState {
  readonly #errors = new Map<KeyNode, [key: string, messages: string[]]>();
  #spellings: Map<KeyNode, string> | undefined;
  #errorCount = 0;
  #dropsErrors = false;

  constructor(
    private readonly root: KeyNode,
    private readonly maxErrors: number,
  ) {}

  get isFull(): boolean {
    return this.#errorCount >= this.maxErrors;
  }

  get isValid(): boolean {
    return this.root.invalid === 0 && this.root.unvalidated === 0;
  }

  /** An entry keeps the spelling under which it was first read. Only dictionaries and pages read a name in two. */
  keepSpellings(): void {
    this.#spellings ??= new Map();
  }

  noteSpelling(context: BindingContext): void {
    if (this.#spellings?.has(context.node) === false) this.#spellings.set(context.node, context.key);
  }

  /** Notes that a value was read, which validation then has to come by. */
  expect(node: KeyNode): void {
    if (node.validity) return;
    node.validity = "unvalidated";
    for (let above: KeyNode | undefined = node; above; above = above.parent) above.unvalidated++;
  }

  accept(node: KeyNode): void {
    if (node.validity !== "unvalidated") return;
    node.validity = "valid";
    for (let above: KeyNode | undefined = node; above; above = above.parent) above.unvalidated--;
  }

  acceptAll(node: KeyNode): void {
    this.accept(node);
    const waiting = node.unvalidated;
    if (!waiting) return;
    for (const below of node.subtree(awaitsValidation)) {
      below.unvalidated = 0;
      if (below.validity === "unvalidated") below.validity = "valid";
    }
    for (let above = node.parent; above; above = above.parent) above.unvalidated -= waiting;
  }

  /** Binds what is below a name, and keeps none of its errors. */
  withoutErrors<Result>(node: KeyNode, bind: () => Result): Result {
    const droppedBefore = this.#dropsErrors;
    this.#dropsErrors = true;
    const result = bind();
    this.#dropsErrors = droppedBefore;
    this.acceptAll(node);
    return result;
  }

  addError(name: Pick<BindingContext, "key" | "node">, message: string): void {
    if (this.isFull || this.#dropsErrors) return;
    // The last place goes to a marker without a text.
    const isLast = ++this.#errorCount === this.maxErrors;
    const { key, node } = isLast ? { key: "", node: this.root } : name;
    if (node.validity !== "invalid") {
      this.accept(node);
      node.validity = "invalid";
      for (let above: KeyNode | undefined = node; above; above = above.parent) above.invalid++;
      this.#errors.set(node, [this.#spellings?.get(node) ?? key, []]);
    }
    this.errorsAt(node).push(isLast ? "" : message);
  }

  errorsAt(node: KeyNode): string[] {
    return this.#errors.get(node)?.[1] ?? [];
  }

  errors(): Record<string, string[]> {
    return Object.fromEntries(this.#errors.values());
  }
}

const awaitsValidation = (node: KeyNode) => node.unvalidated > 0;

export function unvalidatedBelow(top: KeyNode): KeyNode[] {
  return top.subtree(awaitsValidation).filter((node) => node.validity === "unvalidated");
}
