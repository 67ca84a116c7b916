/** A value as System.Text.Json writes it. A number that a double cannot give back is a string. */
export type Scalar = boolean | number | string;

export type Conversion = Converted | Failure;

export interface Converted {
  /** `null` stands for blank text, whether or not the type can hold a null. */
  readonly value: Scalar | null;
  /** A group separator was dropped where it groups no digits, so `1.5` became 15. */
  readonly regrouped?: true;
  /** How many decimal places a `decimal` keeps. Validation sees `1.50` where JSON has 1.5. */
  readonly places?: number;
  readonly failure?: undefined;
}

/**
 * - `format`: bad text or a number out of range, which servers word as "The value … is not valid".
 * - `undefined-enum`: a number that no member has, which Core words as "The value … is invalid".
 * - `wordless`: an exception that servers have no words for, so ModelState gets an error without a text.
 * - `throws`: an exception that ends the request.
 */
export type Failure =
  | { readonly failure: "format" | "undefined-enum" | "wordless" }
  | { readonly failure: "throws"; readonly message: string };

export const blank: Converted = { value: null };
export const badFormat: Failure = { failure: "format" };
export const wordless: Failure = { failure: "wordless" };

/** For parsers whose only way to fail is to return nothing. */
export function orBadFormat(value: Scalar | undefined): Conversion {
  return value === undefined ? badFormat : { value };
}
