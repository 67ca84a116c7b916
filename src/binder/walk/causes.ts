import type { PostedPair } from "../request/pairs.js";
import type { BindingContext } from "./binding-context.js";

/** Why a property takes no value. */
export type Barrier =
  | "no-setter"
  | "private-setter"
  | "marked-read-only"
  | "in-struct"
  | "computed"
  | "never"
  | "unmarked"
  | "post-only"
  | "filtered"
  | "not-form"
  | "unknown-type"
  | "unsupported-type";

/** Why the walk left pairs unbound. */
export type Cause =
  // All below a name that nothing deeper accounts for:
  | {
      kind:
        | "no-such-name"
        | "outside-prefix"
        | "hidden-by-sibling"
        | "missed-recursion"
        | "fixed-collection"
        | "dictionary-style"
        | "lost-to-error"
        | "too-many-items";
    }
  | { kind: "bad-key"; key: string }
  | { kind: "unmappable"; type: string }
  | { kind: "barred"; barrier: Barrier }
  | { kind: "plain-value"; plain: readonly PostedPair[] }
  | { kind: "gap"; position: number; wasPosted: boolean }
  | { kind: "unlisted"; index: readonly PostedPair[]; isStray: boolean }
  // Single pairs:
  | {
      kind: "later-value" | "half-pair" | "repeated-key" | "rejected-with-others";
    }
  | { kind: "rejected"; message: string };

export interface Stop {
  readonly context: BindingContext;
  readonly cause: Cause;
}

/** Something that the server did without complaint, though hardly as the form's author meant. */
export interface Observation {
  readonly kind:
    | "empty-index"
    | "duplicate-index"
    | "stray-index"
    | "renumbered"
    | "leftover-row"
    | "stray-entry"
    | "regrouped"
    | "blank-nullable"
    | "checkbox-pairs"
    | "unchecked-rule"
    | "unknown-handler";
  readonly context: BindingContext;
  readonly pairs: readonly PostedPair[];
  readonly detail?: string;
}
