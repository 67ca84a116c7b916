import { cached } from "../../collections/index.js";
import { type Field, nameOf } from "../../dom/fields.js";
import { parsePath, type Segment } from "../../keys/index.js";

/** One step in the names of a form: `Lines`, its row `[0]`, or that row's `Qty`. Names ignore case, as on the server. */
export class NameNode {
  /** The fields that have exactly this name. */
  readonly fields: Field[] = [];
  /** The live rows, if a `<bound-list>` has this name. */
  listRows: NameNode[] | undefined;
  isDeleted = false;
  #members: Map<string, NameNode> | undefined;
  #items: Map<string, NameNode> | undefined;

  /** Undefined if this is not a list. Fields named `Lines[0].Qty` make a list even without a `<bound-list>`. */
  get rows(): NameNode[] | undefined {
    return this.listRows ?? (this.#items && [...this.#items.values()].filter(({ isDeleted }) => !isDeleted));
  }

  find(path: readonly Segment[]): NameNode | undefined {
    let node: NameNode | undefined = this;
    for (const { text, bracketed } of path) {
      if (!node) break;
      node = (bracketed ? node.#items : node.#members)?.get(text.toLowerCase());
    }
    return node;
  }

  findOrAdd(path: readonly Segment[]): NameNode {
    let node: NameNode = this;
    for (const { text, bracketed } of path) node = cached(node.#children(bracketed), text.toLowerCase(), newNode);
    return node;
  }

  addField(field: Field): void {
    this.findOrAdd(parsePath(nameOf(field))).fields.push(field);
  }

  #children(bracketed: boolean): Map<string, NameNode> {
    if (bracketed) this.#items ??= new Map();
    else this.#members ??= new Map();
    return (bracketed ? this.#items : this.#members) as Map<string, NameNode>;
  }
}

const newNode = () => new NameNode();
