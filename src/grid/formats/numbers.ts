import { type Culture, withPlainDigits } from "./culture.js";
import { withoutCurrency } from "./currency.js";
import type { Reader, Refusal } from "./refusal.js";

// Sign, whole part, its group mark, fraction and exponent. India groups by twos before the last three digits.
const WITH_POINT = /^(-?)(\d*|[1-9]\d{0,2}([, '’])(?:\d{2,3}\3)*\d{3})(?:\.(\d+))?(e[+-]?\d+)?$/i;
const WITH_COMMA = /^(-?)(\d*|[1-9]\d{0,2}([. '’])(?:\d{3}\3)*\d{3})(?:,(\d+))?(e[+-]?\d+)?$/i;
// Most numbers: too few decimals to be a group of thousands.
const PLAIN = /^\d+([.,]\d\d?)?$/;
// Where these currencies are written with a comma, it is nearly always a group mark.
const GROUPED_AMOUNT = /[$£¥₹][ (-]*\d+,\d{3}/;
const INVISIBLE_MARKS = /\p{Cf}/gu;
const SPACES = / +/g;
const DASH_FOR_NO_CENTS = /(?<=\d)[.,][-–—]+$/;
const ACCOUNTING_MINUS = /^\((.+)\)$|^(.+)-$/;
const LEADING_PLUS = /^\+/;
const NOT_A_DIGIT = /\D/g;
const ARABIC_GROUP_MARK = "٬";
const ARABIC_DECIMAL_MARK = "٫";

/**
 * Reads numbers digit for digit, so none is rounded. Most spellings have one meaning in any culture. For `1,234` the
 * culture decides, unless the input shows that it was written in another.
 *
 * @param peers All numbers of the same input.
 * @param delimiter The input's delimiter: semicolons go with decimal commas.
 * @example numberReader(cultureNamed("de-DE"), [])("1.234,50 €") // "1234.50"
 */
export function numberReader(culture: Culture, peers: readonly string[], delimiter?: string): Reader {
  const other = culture.decimal === "," ? "." : ",";
  const readings = (text: string) => {
    const plain = bareNumber(withPlainDigits(text, culture));
    return { own: readWith(culture.decimal, plain), foreign: readWith(other, plain) };
  };

  const preferredReading = () => {
    const all = peers.map(readings);
    if (all.some(({ own, foreign }) => own && !foreign)) return "own";
    if (all.some(({ own, foreign }) => foreign && !own)) return "foreign";
    return delimiter === (other === "," ? ";" : ",") ? "neither" : "own";
  };

  let preferred: ReturnType<typeof preferredReading> | undefined;
  return (text) => {
    if (PLAIN.test(text)) return text.replace(",", ".");
    const { own, foreign } = readings(text);
    if (!own || !foreign || own === foreign) return own ?? foreign ?? { cause: "not-number" };
    preferred ??= preferredReading();
    const hasDecimalComma = (preferred === "foreign" ? other : culture.decimal) === ",";
    if (hasDecimalComma && GROUPED_AMOUNT.test(text)) return { cause: "ambiguous" };
    if (preferred === "foreign") return foreign;
    // French numbers never have a point, so that culture cannot say what one means.
    const hasStrangeMark = other !== culture.group && text.includes(other);
    return preferred === "own" && !hasStrangeMark ? own : { cause: "ambiguous" };
  };
}

export function numberOrNaN(reading: string | Refusal): number {
  return typeof reading === "string" ? Number(reading) : Number.NaN;
}

/** Drops the currency, and turns the accounting forms `(5)` and `5-` into `-5`. */
function bareNumber(text: string): string {
  const tidy = text.replace(INVISIBLE_MARKS, "").replace(SPACES, " ").replaceAll("−", "-");
  const amount = withoutCurrency(tidy).replaceAll(ARABIC_GROUP_MARK, " ").replace(ARABIC_DECIMAL_MARK, ".");
  // The accounting format shows zero as "$ -".
  if (amount === "-" && tidy !== "-") return "0";
  return amount.replace(DASH_FOR_NO_CENTS, "").replace(ACCOUNTING_MINUS, "-$1$2").replace(LEADING_PLUS, "");
}

function readWith(decimal: string, text: string): string | undefined {
  const [, sign, whole, , fraction, exponent = ""] = (decimal === "," ? WITH_COMMA : WITH_POINT).exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const number = `${sign}${whole?.replace(NOT_A_DIGIT, "") || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
  return Number.isFinite(Number(number)) ? number : undefined;
}
