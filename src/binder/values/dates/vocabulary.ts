import { cached } from "../../../collections/index.js";
import { type DateNames, invariantDateNames } from "./names.js";

/** A word that may stand by itself. */
export type Word =
  | { readonly kind: "month" | "weekday" | "meridiem"; readonly value: number }
  | { readonly kind: "era" | "utc" | "filler" };

/** What may follow a number or a month. A dash separates the parts of a date, or starts an offset. */
export type Separator = "date" | "time" | "dash" | "am" | "pm" | "iso-time";

/** Spellings in lower case by their first character, the longest first. */
export type Lexicon<Meaning> = ReadonlyMap<string, readonly (readonly [spelling: string, meaning: Meaning])[]>;

export interface Vocabulary {
  readonly words: Lexicon<Word>;
  readonly separators: Lexicon<Separator>;
}

const vocabularies = new WeakMap<DateNames, Vocabulary>();

export const vocabularyOf = (names: DateNames) => cached(vocabularies, names, buildVocabulary);

/** Every culture also understands English. Where two things are spelt alike, the one listed first wins. */
function buildVocabulary(names: DateNames): Vocabulary {
  const { dateSeparator, timeSeparator, meridiems } = names;
  const punctuation = [",", "."].filter((mark) => mark !== timeSeparator);
  return {
    words: lexicon<Word>([
      ...punctuation.map((mark) => [mark, { kind: "filler" }] as const),
      ...wordsOf(names),
      ...wordsOf({ ...invariantDateNames, eras: ["AD"] }),
      ["GMT", { kind: "utc" }],
      ["Z", { kind: "utc" }],
    ]),
    separators: lexicon<Separator>([
      [timeSeparator, "time"],
      [meridiems[0], "am"],
      [meridiems[1], "pm"],
      ["-", "dash"],
      [names.endsInDot ? "/" : dateSeparator, "date"],
      ["AM", "am"],
      ["PM", "pm"],
      ["T", "iso-time"],
      ["/", "date"],
      [":", "time"],
    ]),
  };
}

function wordsOf({ meridiems, fillers, months, weekdays, eras }: DateNames): (readonly [string, Word])[] {
  const all = (spellings: readonly string[], word: Word) => spellings.map((spelling) => [spelling, word] as const);
  return [
    ...meridiems.flatMap((spelling, value) => all([spelling], { kind: "meridiem", value })),
    ...all(fillers, { kind: "filler" }),
    ...months.flatMap((spellings, at) => all(spellings, { kind: "month", value: at + 1 })),
    ...weekdays.flatMap((spellings, value) => all(spellings, { kind: "weekday", value })),
    ...all(eras, { kind: "era" }),
  ];
}

function lexicon<Meaning>(entries: (readonly [string, Meaning])[]): Lexicon<Meaning> {
  const byInitial = new Map<string, [string, Meaning][]>();
  for (const [written, meaning] of entries.toSorted(([a], [b]) => b.length - a.length)) {
    const spelling = fold(written);
    const initial = spelling.charAt(0);
    byInitial.set(initial, [...(byInitial.get(initial) ?? []), [spelling, meaning]]);
  }
  return byInitial;
}

/** Names match whatever their case, and whichever kind of space is in them. */
export function fold(text: string): string {
  return text.toLowerCase().replace(/[^\S \ufeff]|\x85/g, " ");
}
