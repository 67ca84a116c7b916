import { cached } from "../../../collections/index.js";
import type { NumberStyle } from "../dialects.js";
import { trim } from "../text.js";
import type { NumberSymbols } from "./symbols.js";

/** A number as it was written: `digits` × 10 ^ `exponent`. */
export interface Numeral {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  /** It had group separators in places where nobody groups digits. */
  readonly regrouped: boolean;
}

/** Thousands, or India's lakhs and crores. */
const properGroups = /^[1-9]\d{0,2}(?:\D\d{2,3})*\D\d{3}$/;

const patterns = new WeakMap<NumberSymbols, RegExp>();

function patternFor({ decimal, group, minus }: NumberSymbols): RegExp {
  const sign = `[-+${minus}]`;
  // Nobody types a no-break space, so a plain one stands in for it.
  const groups = /\s/.test(group) ? `${group} ` : group;
  const whole = `\\d[\\d${groups}]*`;
  const space = "[\\t-\\r ]*";
  // The lookahead keeps the whole part from giving spaces back one by one, which would take quadratic time.
  const mantissa = `(?=(${whole})?)\\2(?:[${decimal}](\\d*))?`;
  return new RegExp(
    `^${space}(?![\\t-\\r ])(${sign})?${mantissa}(?:[eE](${sign})?(\\d+))?${space}(?:(${sign})${space})?\\0*$`,
  );
}

/** Reads a number in .NET's syntax, which takes group separators anywhere before the decimal separator. */
export function readNumeral(text: string, style: NumberStyle, symbols: NumberSymbols): Numeral | undefined {
  const match = cached(patterns, symbols, patternFor).exec(style.trimmed ? trim(text) : text);
  if (!match) return undefined;
  const [, leadingSign, written = "", fraction = "", exponentSign = "+", exponent, trailingSign] = match;
  const whole = written.replace(/\D/g, "");
  const digits = whole + fraction;
  const grouped = whole.length < written.length;
  if (digits === "" || (exponent && !style.exponent)) return undefined;
  if (trailingSign && (leadingSign || !style.trailingSign)) return undefined;
  if (grouped && !style.groups) return undefined;
  return {
    negative: (leadingSign ?? trailingSign ?? "+") !== "+",
    digits,
    exponent: (exponentSign === "+" ? 1 : -1) * Math.min(Number(exponent ?? 0), 1e9) - fraction.length,
    regrouped: grouped && !properGroups.test(written.trimEnd()),
  };
}

/** The nearest double. */
export function toDouble({ negative, digits, exponent }: Omit<Numeral, "regrouped">): number {
  return Number(`${negative ? "-" : ""}${digits}e${exponent}`);
}
