import { quote, type TextRecord } from "./records.js";

/** Words for a total, by language. "total" itself also serves French, Spanish, Portuguese and Romanian. */
const TOTAL_WORDS: Record<string, string> = {
  en: "total totals subtotal sum",
  bg: "общо",
  cs: "celkem součet",
  da: "ialt alt",
  de: "summe gesamt gesamtsumme gesamtbetrag gesamtergebnis insgesamt ergebnis zwischensumme",
  el: "σύνολο",
  es: "suma totales",
  fi: "yhteensä summa",
  fr: "somme totaux",
  he: "סה סך",
  hr: "ukupno",
  hu: "összesen összeg",
  id: "jumlah",
  it: "totale totali somma",
  ja: "合計 総計 小計 計",
  ko: "합계 총계",
  nb: "totalt",
  nl: "totaal eindtotaal som",
  no: "totalt",
  pl: "razem suma ogółem łącznie",
  pt: "soma totais",
  ru: "итого итог всего сумма",
  sk: "spolu celkom",
  sv: "summa totalt",
  tr: "toplam",
  uk: "разом всього усього",
  ar: "المجموع الإجمالي",
  zh: "合计 总计 合計 總計",
};

const WORDS = /\p{L}+/gu;
const HALF_A_CENT = 0.005;
const FLOAT_ERROR = 1e-12;

export type TotalTest = (text: string) => boolean;

/** Tells whether a text has a word for a total: in English, in `language`, or among `ownWords`. */
export function totalWordTest(language: string, ownWords: string): TotalTest {
  const wordsOf = (text: string) => text.toLowerCase().match(WORDS) ?? [];
  const known = new Set<string>(wordsOf(`${TOTAL_WORDS.en} ${TOTAL_WORDS[language] ?? ""} ${ownWords}`));
  return (text) => wordsOf(text).some((word) => known.has(word));
}

/** The numbers in one column so far. */
interface Tally {
  sum: number;
  count: number;
  hasFractions: boolean;
}

/**
 * The rows that are called a total, and in which each number is the sum of two or more above it. Those are either all
 * items, or the items since the last subtotal.
 *
 * @param numbersOf A row's numbers by column, with NaN for other cells.
 */
export function findTotalRows<Row>(
  rows: readonly Row[],
  isCalledTotal: (row: Row) => boolean,
  numbersOf: (row: Row) => number[],
): Set<Row> {
  const totals = new Set<Row>();
  const all: Tally[] = [];
  let section: Tally[] = [];
  for (const row of rows.slice(0, rows.findLastIndex(isCalledTotal) + 1)) {
    const numbers = numbersOf(row);
    if (isCalledTotal(row) && (holdsSums(numbers, all) || holdsSums(numbers, section))) {
      totals.add(row);
      section = [];
    } else {
      addTo(all, numbers);
      addTo(section, numbers);
    }
  }
  return totals;
}

function addTo(tallies: Tally[], numbers: readonly number[]): void {
  numbers.forEach((number, at) => {
    if (Number.isNaN(number)) return;
    const { sum = 0, count = 0, hasFractions = false } = tallies[at] ?? {};
    tallies[at] = { sum: sum + number, count: count + 1, hasFractions: hasFractions || !Number.isInteger(number) };
  });
}

function holdsSums(numbers: readonly number[], tallies: readonly Tally[]): boolean {
  return numbers.some(Boolean) && numbers.every((number, at) => !number || isSum(number, tallies[at]));
}

function isSum(total: number, tally: Tally | undefined): boolean {
  if (!tally || tally.count < 2) return false;
  // A sheet adds up exact amounts, and then shows each of them rounded.
  const rounding = tally.hasFractions ? HALF_A_CENT * tally.count : 0;
  return Math.abs(tally.sum - total) <= rounding + Math.abs(total) * FLOAT_ERROR;
}

/** An export marks an item that is called "Total" with quotes. Programs that quote all text also quote the header. */
export function isMarkedAsItem({ cells, source }: TextRecord, header: TextRecord | undefined, hasTotalWord: TotalTest) {
  const hasPlainHeader = header?.source !== undefined && !header.source.startsWith('"');
  return hasPlainHeader && cells.some((text) => hasTotalWord(text) && !!source?.includes(quote(text)));
}
