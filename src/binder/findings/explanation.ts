import type { Finding, Severity } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Walk } from "../walk/walk.js";

/** Drafts with the same code, severity and topic become one finding, with the text of the first. */
export interface DraftFinding extends Omit<Finding, "names"> {
  readonly topic: string;
  /** Names at fault other than the explained pair's. */
  readonly names?: readonly string[];
}

/** What is wrong with a name. The code is `unknown-field` unless it gives another. */
export type Diagnosis = Omit<DraftFinding, "code" | "topic"> & { readonly code?: string };

/** Why a pair was not bound, and what is wrong with that, if anything. */
export interface Explanation {
  readonly reason: string;
  readonly finding?: DraftFinding;
  /** The pair has a job other than being bound. */
  readonly isControl?: true;
}

/** A name without its row keys, so that a mistake in a row's markup is reported once rather than for each row. */
export const columnOf = (name: string) => name.replace(/\[[^[\]]*\]/g, "[]").toUpperCase();

const ranks: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

export class Findings {
  readonly #byTopic = new Map<string, { finding: DraftFinding; names: Set<string> }>();

  add(finding: DraftFinding, name?: string): void {
    const key = `${finding.code} ${finding.severity} ${finding.topic}`;
    const names = this.#byTopic.get(key)?.names ?? new Set();
    if (!this.#byTopic.has(key)) this.#byTopic.set(key, { finding, names });
    for (const other of finding.names ?? []) names.add(other);
    if (name !== undefined) names.add(name);
  }

  worstFirst(): Finding[] {
    return Array.from(this.#byTopic.values(), ({ finding: { code, severity, message, fix }, names }) => ({
      code,
      severity,
      names: [...names],
      message,
      fix,
    })).sort((a, b) => ranks[a.severity] - ranks[b.severity]);
  }
}

/** How a sentence names a place in the model. One that is bound without a prefix has no key. */
export const subjectOf = (walk: Walk, context: BindingContext) => context.key || walk.nameOf(context);
