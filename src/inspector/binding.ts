import type { BindOptions, Pair, Trace, TreeNode } from "../binder/for-inspector.js";
import { trace } from "../binder/for-inspector.js";
import { groupBy } from "../collections/index.js";
import { nameOf } from "../dom/fields.js";
import { sameName } from "../keys/index.js";
import { plainText, type Submission } from "./form/submission.js";
import { completeTree, descendants } from "./model/tree.js";
import { Secrets } from "./secrets.js";

/** One server's answer to a submission, tied back to the page's fields. All but `trace` has its secrets masked. */
export class Binding {
  readonly trace: Trace;
  readonly secrets: Secrets;
  readonly #submission: Submission;
  /** Where the form's own pairs lie among the result's `fields`. */
  readonly #source: "form" | "query";
  readonly #offset: number;
  #tree?: TreeNode;
  #fieldsByName?: Map<string, HTMLElement[]>;

  constructor(submission: Submission, options: BindOptions) {
    const { body, query } = requestOf(submission);
    this.trace = trace(body, { ...options, query });
    this.#submission = submission;
    this.#source = submission.method === "get" ? "query" : "form";
    this.#offset = this.trace.result.fields.findIndex(({ source }) => source === this.#source);
    this.secrets = new Secrets(submission, this.trace.result.fields);
  }

  get tree(): TreeNode {
    this.#tree ??= this.secrets.tree(completeTree(this.trace));
    return this.#tree;
  }

  get failure(): string | undefined {
    const { failure } = this.trace.result;
    return failure && this.secrets.text(failure.message);
  }

  get errors(): [key: string, messages: string[]][] {
    const entries = Object.entries(this.trace.result.errors);
    return entries.map(([key, messages]) => [key, messages.map((message) => this.secrets.text(message))]);
  }

  /** The element behind a pair, given by its position in the result's `fields`. */
  originOf(position: number): HTMLElement | undefined {
    const isOwn = this.trace.result.fields[position]?.source === this.#source;
    return isOwn ? this.#submission.origins[position - this.#offset] : undefined;
  }

  /** Fields that post nothing count too. */
  fieldsNamed(names: readonly string[]): HTMLElement[] {
    const { fields, buttons } = this.#submission;
    this.#fieldsByName ??= groupBy([...fields, ...buttons].filter(nameOf), (field) => nameOf(field).toUpperCase());
    return names.flatMap((name) => this.#fieldsByName?.get(name.toUpperCase()) ?? []);
  }

  /** The fields that feed a node, the ones that post first. */
  #fieldsOf(node: TreeNode): HTMLElement[] {
    const posting = node.fields.flatMap((position) => this.originOf(position) ?? []);
    return [...posting, ...this.fieldsNamed([node.key])];
  }

  /** The node that a field feeds, or would feed if it posted. */
  nodeOf(field: Element): TreeNode | undefined {
    const nodes = descendants(this.tree).reverse();
    return (
      nodes.find(({ fields }) => fields.some((position) => this.originOf(position) === field)) ??
      nodes.find(({ key }) => key && sameName(key, nameOf(field)))
    );
  }

  fieldsUnder(node: TreeNode): HTMLElement[] {
    return [...new Set(descendants(node).flatMap((below) => this.#fieldsOf(below)))];
  }
}

/** What reaches the server's binder. A GET puts the pairs in place of the action's query. */
function requestOf({ method, encoding, pairs, query }: Submission): { body: Pair[]; query: Pair[] } {
  if (method === "get") return { body: [], query: pairs };
  return { body: encoding === plainText ? [] : pairs, query: [...new URLSearchParams(query)] };
}
