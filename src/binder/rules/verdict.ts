import type { TypeReference, Validator, Value } from "../model/index.js";
import type { Conventions } from "../values/culture.js";
import type { ValueContext } from "../values/index.js";
import type { Library } from "./libraries.js";

export interface TypedValue {
  /** As the result's `model` shows it. */
  readonly value: Value;
  readonly type: TypeReference;
  /** The decimal places that a `decimal` was posted with. */
  readonly places?: number;
}

/** The property or parameter that an attribute stands on. */
export interface Subject extends TypedValue {
  /** Its display name, or else its name. */
  readonly displayName: string;
  /** Finds another property of the same object, for `[Compare]`. */
  readonly sibling?: (name: string) => Omit<Subject, "sibling"> | undefined;
}

/**
 * - `invalid`: the message goes into ModelState.
 * - `throws`: the attribute throws this message, which ends the request.
 * - `unknown`: only the server can tell, for the reason in the message.
 */
export interface Verdict {
  readonly outcome: "invalid" | "throws" | "unknown";
  readonly message: string;
}

/** A failed rule's default message, and what fills its placeholders from `{1}` on. */
export interface ErrorTemplate {
  readonly template: string;
  readonly values?: readonly (string | number | TypedValue)[];
}

/** Where a rule runs. */
export interface Setting {
  readonly context: ValueContext;
  readonly conventions: Conventions;
  readonly library: Library;
}

export type Check<Kind extends Validator["kind"]> = (
  rule: Validator & { readonly kind: Kind },
  subject: Subject,
  setting: Setting,
) => ErrorTemplate | Verdict | undefined;

export const throws = (message: string): Verdict => ({ outcome: "throws", message });
export const unknown = (message: string): Verdict => ({ outcome: "unknown", message });
