import type { Value } from "./expression/values.js";

/** Something that values are computed from: a field, or another computed value. */
export class Source {
  readonly #dependents = new Set<Computed>();

  addDependent(dependent: Computed): void {
    this.#dependents.add(dependent);
  }

  /** Marks all that was computed from this as stale. They register again when they are next computed. */
  invalidateDependents(): void {
    const dependents = [...this.#dependents];
    this.#dependents.clear();
    for (const dependent of dependents) dependent.invalidate();
  }
}

/** A value that is kept until one of its sources changes, so that a keystroke recalculates one row and not all. */
export class Computed extends Source {
  #value: Value;
  #isStale = true;
  readonly #compute: (self: Computed) => Value;
  readonly #onStale: (() => void) | undefined;

  constructor(compute: (self: Computed) => Value, onStale?: () => void) {
    super();
    this.#compute = compute;
    this.#onStale = onStale;
  }

  /** @param reader The value that is being computed from this one. */
  get(reader?: Computed): Value {
    if (reader) this.addDependent(reader);
    if (this.#isStale) {
      this.#value = this.#compute(this);
      this.#isStale = false;
    }
    return this.#value;
  }

  invalidate(): void {
    this.#isStale = true;
    this.#onStale?.();
    this.invalidateDependents();
  }
}
