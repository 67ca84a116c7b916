import type { KeyNode } from "../request/key-tree.js";
import type { PostedPair } from "../request/pairs.js";
import type { BindingContext } from "./binding-context.js";
import type { Cause, Stop } from "./causes.js";

type Subject = PostedPair | KeyNode;

/**
 * Why one pair was not bound, or why the walk took nothing more from below a name. The last stop for each counts.
 * Every object and list adds one, and a correct form needs none, so they are only logged until one is asked for.
 */
export class Stops {
  readonly #subjects: Subject[] = [];
  readonly #contexts: BindingContext[] = [];
  readonly #causes: Cause[] = [];
  readonly #positions = new Map<Subject, number>();
  #indexed = 0;
  /** Setting it back forgets the stops since then. */
  count = 0;

  add(subject: Subject, context: BindingContext, cause: Cause): void {
    this.#subjects[this.count] = subject;
    this.#contexts[this.count] = context;
    this.#causes[this.count] = cause;
    this.count++;
  }

  get(subject: Subject): Stop | undefined {
    for (; this.#indexed < this.count; this.#indexed++) {
      this.#positions.set(this.#subjects[this.#indexed] as Subject, this.#indexed);
    }
    const at = this.#positions.get(subject);
    return at === undefined
      ? undefined
      : { context: this.#contexts[at] as BindingContext, cause: this.#causes[at] as Cause };
  }
}
