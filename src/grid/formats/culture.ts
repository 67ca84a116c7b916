export type DateOrder = "dmy" | "mdy" | "ymd";

/** How a culture spells numbers and dates. */
export interface Culture {
  readonly locale: Intl.Locale;
  readonly decimal: string;
  readonly group: string;
  /** Its digits, from 0 to 9. */
  readonly digits: string;
  /** Undefined where the name does not settle it: plain `en`, or another calendar than the Gregorian. */
  readonly dateOrder: DateOrder | undefined;
  readonly dateSeparator: string;
  readonly gregorian: boolean;
  /** For each month, its long and short names in lower case, English ones included. */
  readonly months: readonly (readonly string[])[];
}

const NON_ASCII_DIGIT = /(?!\d)\p{Nd}/gu;
const NOT_A_DATE_SEPARATOR = /[^./-]/g;

/** Turns the culture's own digits, and full-width ones, into 0 to 9. */
export function withPlainDigits(text: string, { digits }: Culture): string {
  return text.normalize("NFKC").replace(NON_ASCII_DIGIT, (digit) => {
    return digits.includes(digit) ? `${digits.indexOf(digit)}` : digit;
  });
}

/** Throws a RangeError if `name` is not a language tag. */
export function cultureNamed(name: string): Culture {
  const numberParts = new Intl.NumberFormat(name, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const dateFormat = new Intl.DateTimeFormat(name);
  const dateParts = dateFormat.formatToParts(0);
  const gregorian = dateFormat.resolvedOptions().calendar === "gregory";
  const orders: Record<string, DateOrder> = { day: "dmy", month: "mdy", year: "ymd" };
  return {
    locale: new Intl.Locale(name),
    decimal: partOf(numberParts, "decimal"),
    group: partOf(numberParts, "group"),
    digits: [...(9876543210).toLocaleString(name, { useGrouping: false })].reverse().join(""),
    dateOrder: gregorian && name.toLowerCase() !== "en" ? orders[dateParts[0]?.type ?? ""] : undefined,
    dateSeparator: partOf(dateParts, "literal").replace(NOT_A_DATE_SEPARATOR, ""),
    gregorian,
    months: monthNames(name),
  };
}

function monthNames(name: string): string[][] {
  const formats = [name, "en"].flatMap((locale) =>
    (["long", "short"] as const).map(
      (month) => new Intl.DateTimeFormat(locale, { day: "numeric", month, calendar: "gregory" }),
    ),
  );
  return Array.from({ length: 12 }, (_, month) =>
    formats.map((format) => partOf(format.formatToParts(new Date(2000, month, 15)), "month").toLowerCase()),
  );
}

function partOf(parts: readonly { type: string; value: string }[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? "";
}
