// Listed by hand: the browser's own symbols include "L", "K" and "M$", which also mean litres, thousands and millions.
const DOLLARS = "R US U CA C A AU NZ HK S SG NT MX Mex AR CL COL RD J N TT".split(" ").map((country) => `${country}$`);
const ABBREVIATIONS =
  "zł Kč Ft kr Kr Dkr Nkr Skr lei Lei лв руб р грн Fr fr SFr kn din дин RM Rp Rs TL S/ Bs Gs R 円 元 원 đ CN¥ JP¥ E£ $US $CA";
const CURRENCIES = new Set([...DOLLARS, ...ABBREVIATIONS.split(" "), ...Intl.supportedValuesOf("currency")]);

// Cents are not the unit of a price, and these ISO codes are far more often kilograms and cups.
const NOT_AMOUNTS = ["¢", "KGS", "CUP"];

const CURRENCY_SIGN = /^\p{Sc}$/u;
// The dot after an abbreviation ("kr. 12") is taken along, but not the one that starts a number ("$.50").
const WORD_BEFORE = /^([-+(]?) ?([\p{L}\p{Sc}/]+)(?:\. |(?<=\p{L})\.| )?/u;
const WORD_AFTER = / ?([\p{L}\p{Sc}]+)\.?(?=\)?$)/u;

const isCurrency = (word: string) => (CURRENCY_SIGN.test(word) || CURRENCIES.has(word)) && !NOT_AMOUNTS.includes(word);

/**
 * Drops a currency's sign, abbreviation or ISO code from before or after a number. Other words stay.
 *
 * @example withoutCurrency("-R$ 12,50") // "-12,50"
 */
export function withoutCurrency(text: string): string {
  const [before = "", sign = "", wordBefore = ""] = WORD_BEFORE.exec(text) ?? [];
  if (isCurrency(wordBefore)) return sign + text.slice(before.length);
  return text.replace(WORD_AFTER, (found, word: string) => (isCurrency(word) ? "" : found));
}
