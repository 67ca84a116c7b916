import Big from "big.js";

/** big.js with settings of its own, so that a page's use of it changes nothing here. It rounds half away from zero. */
export const Decimal = Big();
export type Decimal = Big;

/** .NET's `decimal` has this many digits on either side of the point. */
export const MAX_DIGITS = 28;
Decimal.DP = MAX_DIGITS;

export const ZERO = new Decimal(0);
const ONE = new Decimal(1);

/** What a field holds. It is a number in arithmetic, and text when it is compared with text. */
export class FieldText {
  /**
   * @param number Undefined if the text is not a number. A blank is 0.
   * @param isDate The text is a date or time in ISO form, which sorts as text does.
   */
  constructor(
    readonly text: string,
    readonly number: Decimal | undefined,
    readonly isDate = false,
  ) {}
}

/** Undefined stands for no result. Any operation on it has no result either. */
export type Value = Decimal | boolean | string | FieldText | undefined;

export function toNumber(value: Value): Decimal | undefined {
  if (value instanceof FieldText) return value.number;
  if (typeof value === "boolean") return value ? ONE : ZERO;
  return typeof value === "string" ? undefined : value;
}

/** Zero and a blank are false. */
export function toBoolean(value: Value): boolean | undefined {
  if (value === undefined || typeof value === "boolean") return value;
  const number = toNumber(value);
  return number ? !number.eq(ZERO) : textOf(value) !== "";
}

export function textOf(value: Value): string | undefined {
  if (value instanceof FieldText) return value.text;
  return typeof value === "string" ? value : undefined;
}

/** Undefined for a number that is too large for .NET's `decimal`. */
export function withinRange(number: Decimal): Decimal | undefined {
  if (number.e > MAX_DIGITS) return undefined;
  return number.e < -MAX_DIGITS ? number.round(MAX_DIGITS) : number;
}
