import { type Culture, type DateOrder, withPlainDigits } from "./culture.js";
import type { Reader } from "./refusal.js";
import { splitTime, twoDigits } from "./times.js";

// As in .NET: 49 is 2049, and 50 is 1950.
const CENTURY_PIVOT = 50;
const DIGITS = /\d+/g;
const WORDS = /[\p{L}\p{M}]{3,}/gu;
const LETTER_OR_COLON = /[a-z:]/;
const STARTS_AS_ISO = /^\d{4}-/;

interface Readings {
  /** The orders in which the text is a real date, with that date. */
  readonly dates: readonly (readonly [DateOrder, string])[];
  readonly time: string;
  /** False for `2025-03-04` and `4 March 2025`, which show their order. */
  readonly orderWasGuessed: boolean;
  readonly ownSpelling: boolean;
}

/**
 * Reads a date, with or without a time. `03/04/2025` is read in the order that the other dates prove. If they prove
 * none, the culture decides, provided that the date has the culture's separator. Otherwise it is ambiguous.
 *
 * @param peers All dates of the same input.
 * @example dateReader(cultureNamed("de-DE"), [])("4. März 2025") // "2025-03-04T00:00"
 */
export function dateReader(culture: Culture, peers: readonly string[]): Reader {
  let proven: DateOrder[] | undefined;
  return (text) => {
    const { dates, time, ownSpelling } = readings(text, culture);
    if (!dates[0]) return { cause: "not-date" };
    if (new Set(dates.map(([, date]) => date)).size === 1) return `${dates[0][1]}T${time}`;

    proven ??= provenOrders(peers, culture);
    const orders = proven.length || !ownSpelling ? proven : [culture.dateOrder];
    const likely = dates.filter(([order]) => orders.includes(order));
    return likely[0] && !likely[1] ? `${likely[0][1]}T${time}` : { cause: "ambiguous" };
  };
}

function provenOrders(texts: readonly string[], culture: Culture): DateOrder[] {
  const orders = texts.flatMap((text) => {
    const { dates, orderWasGuessed } = readings(text, culture);
    return orderWasGuessed && dates.length === 1 ? dates.map(([order]) => order) : [];
  });
  return [...new Set(orders)];
}

function readings(text: string, culture: Culture): Readings {
  const [date, time] = splitTime(withPlainDigits(text, culture).toLowerCase());
  const month = namedMonth(date, culture);
  const parts: string[] = date.match(DIGITS) ?? [];
  if (month) parts.splice(1, 0, `${month}`);

  const ownSpelling = date.includes(culture.dateSeparator);
  const yearFirst = parts[0]?.length === 4;
  const orders: DateOrder[] = yearFirst ? ["ymd"] : month ? ["dmy"] : ["dmy", "mdy"];
  if (!yearFirst && !month && (!ownSpelling || culture.dateOrder === "ymd")) orders.push("ymd");

  const wellFormed = parts.length === 3 && (month || !LETTER_OR_COLON.test(date));
  const readable = wellFormed && (culture.gregorian || STARTS_AS_ISO.test(date));
  const dates = (readable ? orders : []).flatMap((order) => {
    const [year = "", month = "", day = ""] = [..."ymd"].map((letter) => parts[order.indexOf(letter)]);
    const iso = isoDate(year, month, day);
    return iso ? [[order, iso] as const] : [];
  });
  return { dates, time: time || "00:00", orderWasGuessed: orders.length > 1, ownSpelling };
}

/** From 1, or 0 for none. The last name counts, as a weekday may look like a month: "mar., 1 avr. 2025". */
function namedMonth(date: string, { months }: Culture): number {
  const monthOf = (word: string) => months.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
  return (date.match(WORDS) ?? []).map(monthOf).findLast(Boolean) ?? 0;
}

function isoDate(year: string, month: string, day: string): string | undefined {
  const century = year.length === 2 ? (Number(year) < CENTURY_PIVOT ? "20" : "19") : "";
  const iso = `${century}${year}-${twoDigits(month)}-${twoDigits(day)}`;
  // Date rolls 30 February over into March, so only a real date comes back as it went in.
  return new Date(iso).toJSON()?.startsWith(`${iso}T`) ? iso : undefined;
}
