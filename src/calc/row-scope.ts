import { cached } from "../collections/index.js";
import { formatPath } from "../keys/index.js";
import { Computed } from "./computed.js";
import { MarkupError } from "./errors.js";
import type { Expression, Name, Scope } from "./expression/scope.js";
import type { Value } from "./expression/values.js";
import type { NameNode } from "./form/name-tree.js";

/** What a scope needs from the page. */
export interface ScopeContext {
  /** The value of a name's fields. `reader` is recomputed when that changes. */
  read(node: NameNode, reader: Computed): Value;
  listAround(): NameNode | undefined;
}

/** Looks names up in a row, then in the rows around it, and then in the form. */
export class RowScope implements Scope {
  readonly #nodes: readonly NameNode[];
  readonly #context: ScopeContext;
  readonly #reader: Computed;
  /** The value of each aggregate's term, row by row. */
  #terms: Map<Expression, Computed[]> | undefined;

  /**
   * @param nodes From the innermost row to the form.
   * @param reader The value that is computed in this scope.
   */
  constructor(nodes: readonly NameNode[], context: ScopeContext, reader: Computed) {
    this.#nodes = nodes;
    this.#context = context;
    this.#reader = reader;
  }

  read(name: Name): Value {
    const node = name.length ? this.#find(name, hasFields) : this.#nodes[0];
    if (node && hasFields(node)) return this.#context.read(node, this.#reader);
    if (!name.length) throw new MarkupError("The rows have several fields. Name one, as in sum(Lines, Qty).");
    throw new MarkupError(`There is no field named ${formatPath(name)}.`);
  }

  isList(name: Name): boolean {
    return !!this.#find(name, hasRows);
  }

  mapRows(list: Name | undefined, term: Expression): Value[] {
    this.#terms ??= new Map();
    const computeIn = (row: NameNode) => computedIn([row, ...this.#nodes], this.#context, term);
    const terms = cached(this.#terms, term, () => this.#rowsOf(list).map(computeIn));
    const values: Value[] = [];
    for (const computed of terms) {
      values.push(computed.get(this.#reader));
      // The aggregate has no result now. If the cause is a cycle, each further row would only go deeper into it.
      if (values.at(-1) === undefined) break;
    }
    return values;
  }

  #rowsOf(list: Name | undefined): NameNode[] {
    const rows = (list ? this.#find(list, hasRows) : this.#context.listAround())?.rows;
    if (rows) return rows;
    if (list) throw new MarkupError(`There is no list named ${formatPath(list)}.`);
    throw new MarkupError("Outside a list, name the list first, as in sum(Lines, Qty).");
  }

  #find(name: Name, isWanted: (node: NameNode) => boolean): NameNode | undefined {
    for (const scope of this.#nodes) {
      const node = scope.find(name);
      if (node && isWanted(node)) return node;
    }
    return undefined;
  }
}

const hasFields = (node: NameNode) => node.fields.length > 0;
const hasRows = (node: NameNode) => node.rows !== undefined;

function computedIn(nodes: readonly NameNode[], context: ScopeContext, expression: Expression): Computed {
  const computed: Computed = new Computed(() => expression(scope));
  const scope = new RowScope(nodes, context, computed);
  return computed;
}
