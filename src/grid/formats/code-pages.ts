// Excel saves plain "CSV" in the Windows code page of its user's language, and nothing in the file says which.

const WESTERN = "windows-1252";
const BY_SCRIPT: Record<string, string> = {
  Cyrl: "windows-1251",
  Grek: "windows-1253",
  Hebr: "windows-1255",
  Arab: "windows-1256",
  Thai: "windows-874",
  Jpan: "shift_jis",
  Hans: "gbk",
  Hant: "big5",
  Kore: "euc-kr",
};
const LATIN_LANGUAGES: Record<string, string[]> = {
  "windows-1250": ["bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq", "sr"],
  "windows-1254": ["az", "tr"],
  "windows-1257": ["et", "lt", "lv"],
  "windows-1258": ["vi"],
};

/** The accented letters that one word may mix, for each group of languages that uses a code page. */
const ALPHABETS: Record<string, string[]> = {
  [WESTERN]: ["àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúüàèòìç", "áàâãçéêíóôõú", "æøåäöé", "áéíóúýðþæö"],
  "windows-1250": ["ąćęłńóśźż", "áäčďéěíĺľňóôŕřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "äöüßé", "çë"],
};

const WORDS = /[\p{L}\p{M}]+/gu;
const ACCENTED_LETTERS = /(?![µºª])\P{ASCII}/gu;
const ONLY_ACCENTED_LETTERS = /^\P{ASCII}{2,}$/u;
const LONG_NON_ASCII_RUN = /\P{ASCII}{5}/u;

/** What text seldom has unless it was read in the wrong code page. */
const SIGNS_OF_MISREADING = [
  // A control character.
  /[\x80-\x9f]/,
  // A symbol inside a word: "Wa³êsa".
  /\p{L}[¡-©«¬¯-³¶¸¹»-¿÷‚„†‡‰ˆ˜‹›]\p{L}/u,
  // A symbol next to an accented letter: "£ód", "×àé".
  /[£-©¬¯±³¸¹¼-¾×÷][À-ÖØ-öø-ž]|[À-ÖØ-öø-ž][£-§¬¯±³¸¹¼-¾×÷]/,
  // An accented capital inside a word: "CafŽ", "MŸller".
  /\p{Ll}(?=\p{Lu})[À-ž]|\p{Lu}(?=\p{Lu})[À-ž]\p{Ll}/u,
  // KOI8-R, read as Windows-1251, has its capitals and small letters swapped: "ъЕМЕОЩК".
  /[а-я][А-Я]{3}/,
  // A letter of another script inside a Latin word: "Mьller".
  /[a-z][\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}]|[a-z]\p{sc=Han}[a-z]/iu,
];

export function codePageOf(locale: Intl.Locale): string {
  const { script = "", language } = locale.maximize();
  const latin = Object.keys(LATIN_LANGUAGES).find((codePage) => LATIN_LANGUAGES[codePage]?.includes(language));
  return BY_SCRIPT[script] ?? latin ?? WESTERN;
}

/** No Western language has five accented letters in a row. Cyrillic or Chinese, read as Western, does. */
export function isMisread(text: string, codePage: string): boolean {
  return codePage === WESTERN && LONG_NON_ASCII_RUN.test(text);
}

/** Whether the text may have been saved in another code page than the one that it was read in. */
export function mayBeMisread(text: string, codePage: string): boolean {
  if (SIGNS_OF_MISREADING.some((sign) => sign.test(text))) return true;
  const alphabets = ALPHABETS[codePage];
  if (!alphabets) return false;
  return [...new Set(text.toLowerCase().match(WORDS))].some((word) => {
    const accented = word.match(ACCENTED_LETTERS) ?? [];
    const fitsOneLanguage = alphabets.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
    return !fitsOneLanguage || (codePage === WESTERN && ONLY_ACCENTED_LETTERS.test(word));
  });
}
