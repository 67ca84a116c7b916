import { MarkupError } from "../errors.js";
import { type Decimal, ZERO } from "../expression/values.js";
import { CURRENCY, FORMAT } from "../schema.js";
import type { Culture } from "./culture.js";
import { currencyOf } from "./currencies.js";

const STANDARD_FORMAT = /^([NFCP])(1?\d|20)?$/i;
const DEFAULT_DIGITS = 2;
const PERCENT_DIGITS = 2;

export interface NumberFormat {
  /** Rounds to what `write` shows. */
  round(number: Decimal): Decimal;
  write(number: Decimal): string;
  /** With a decimal point and no other marks, as a number field needs it. */
  writeInvariant(number: Decimal): string;
}

/** One of .NET's standard formats, such as "N2". Without one, a number has all its digits and no group marks. */
export function numberFormat(culture: Culture, format: string, currency: string | undefined): NumberFormat {
  if (!format) {
    return {
      round: (number) => number,
      write: (number) => plainDigits(number).replace(".", culture.decimalMark),
      writeInvariant: plainDigits,
    };
  }

  const [, letter, digitsText] = STANDARD_FORMAT.exec(format.toUpperCase()) ?? [];
  if (!letter) throw new MarkupError(`${FORMAT}="${format}" is not valid. Use N, F, C or P, with up to 20 digits.`);
  const style = styleOf(letter, culture, currency);
  const usualDigits = letter === "C" ? createFormat(culture, style).resolvedOptions().maximumFractionDigits : undefined;
  const digits = Number(digitsText ?? usualDigits ?? DEFAULT_DIGITS);
  const intl = createFormat(culture, { ...style, minimumFractionDigits: digits, maximumFractionDigits: digits });

  const places = letter === "P" ? digits + PERCENT_DIGITS : digits;
  const round = (number: Decimal) => number.round(places);
  const writeInvariant = (number: Decimal) => plainDigits(round(number), places);
  // Given a string, Intl keeps every digit.
  return { round, writeInvariant, write: (number) => intl.format(writeInvariant(number) as `${number}`) };
}

/** Zero has no sign. */
function plainDigits(number: Decimal, places?: number): string {
  return (number.eq(ZERO) ? ZERO : number).toFixed(places);
}

function styleOf(letter: string, culture: Culture, statedCurrency: string | undefined): Intl.NumberFormatOptions {
  if (letter === "F") return { useGrouping: false };
  if (letter === "N") return {};
  if (letter === "P") return { style: "percent" };
  const currency = statedCurrency || currencyOf(culture.name);
  if (!currency) throw new MarkupError(`The culture "${culture.name}" has no known currency. Add ${CURRENCY}="EUR".`);
  return { style: "currency", currency };
}

function createFormat(culture: Culture, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    // .NET always uses the digits 0 to 9, and groups four-digit numbers in every culture.
    return new Intl.NumberFormat(culture.name, { numberingSystem: "latn", useGrouping: "always", ...options });
  } catch {
    throw new MarkupError(`${CURRENCY}="${options.currency}" is not valid. Use a code such as "EUR".`);
  }
}
