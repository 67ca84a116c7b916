import type { ScalarName } from "./type-reference.js";

/** A validation attribute, named without its `Attribute` suffix. */
export type Validator = Rule & {
  /** Its `ErrorMessage`, with placeholders such as `{0}` still in it. */
  readonly message?: string;
};

type Rule =
  | { readonly kind: "Required"; readonly allowEmptyStrings?: true }
  | { readonly kind: "StringLength"; readonly maximum: number; readonly minimum?: number }
  | { readonly kind: "MinLength"; readonly length: number }
  /** `[MaxLength]` without an argument has the length -1, and allows any. */
  | { readonly kind: "MaxLength"; readonly length: number }
  | { readonly kind: "Length"; readonly minimum: number; readonly maximum: number }
  | RangeRule
  | RowsRule
  | { readonly kind: "RegularExpression"; readonly pattern: string }
  | { readonly kind: "Compare"; readonly other: string }
  | { readonly kind: "EmailAddress" | "Phone" | "Url" | "CreditCard" };

/** The NuGet package's `[BoundRows]`. Since version 2. */
export interface RowsRule {
  readonly kind: "BoundRows";
  readonly minimum?: number;
  readonly maximum?: number;
  /** A row whose property of this name is true is not counted, and has no errors. */
  readonly deleteField?: string;
}

export interface RangeRule {
  readonly kind: "Range";
  /** `int` or `double` for numeric limits, else the `typeof` that comes before limits written as strings. */
  readonly operand: ScalarName;
  /** A string is a limit written as one, or `"Infinity"` or `"-Infinity"`. */
  readonly minimum: number | string;
  readonly maximum: number | string;
  readonly minimumIsExclusive?: true;
  readonly maximumIsExclusive?: true;
  readonly parseLimitsInInvariantCulture?: true;
  readonly convertValueInInvariantCulture?: true;
}
