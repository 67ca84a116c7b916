import type { UncheckedRule } from "../types.js";

export const uncheckedBecause = {
  code: "Only the server has the code.",
  value: "Only the server knows the value.",
};

/** The rules that were not run. Each counts once, however many rows it applies to. */
export class UncheckedRules {
  readonly #reasons = new Map<string, string>();

  add(rule: string, reason: string): void {
    this.#reasons.set(rule, reason);
  }

  list(): UncheckedRule[] {
    return Array.from(this.#reasons, ([rule, reason]) => ({ rule, reason }));
  }
}
