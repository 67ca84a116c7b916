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

/**
 * Whether the last record has numbers, and each is the sum of two or more above it.
 *
 * @param numberAt The number in a record's cell, or NaN.
 */
export function endsWithSums(
  records: readonly TextRecord[],
  numberAt: (record: TextRecord, at: number) => number,
): boolean {
  const last = records.at(-1);
  if (!last) return false;
  const totals = last.cells.map((_, at) => ({ at, total: numberAt(last, at) })).filter(({ total }) => total);
  const isSum = ({ at, total }: { at: number; total: number }) => {
    const column = records.slice(0, -1).map((record) => numberAt(record, at));
    const parts = column.filter((number) => !Number.isNaN(number));
    // A sheet adds up exact amounts, and then shows each of them rounded.
    const rounding = parts.every(Number.isInteger) ? 0 : HALF_A_CENT * parts.length;
    const difference = Math.abs(parts.reduce((sum, part) => sum + part, 0) - total);
    return parts.length >= 2 && difference <= rounding + Math.abs(total) * FLOAT_ERROR;
  };
  return totals.length > 0 && totals.every(isSum);
}

/** An export marks an item that is called "Total" with quotes. Programs that quote all text also quote the header. */
export function isMarkedAsItem({ cells, source }: TextRecord, header: TextRecord | undefined, hasTotalWord: TotalTest) {
  const hasPlainHeader = header?.source !== undefined && !header.source.startsWith('"');
  return hasPlainHeader && cells.some((text) => hasTotalWord(text) && !!source?.includes(quote(text)));
}
