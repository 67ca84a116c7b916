import { inheritedAttribute } from "../dom/culture.js";

const TEXTS = {
  imported: "Rows added: {count}.",
  pasted: "Rows pasted: {count}.",
  problems: "Problems: {count}.",
  more: "And {count} more.",
  held: "The form was not sent. Correct the marked cells, or accept them as they are.",
  accept: "Accept the cells as they are",
  dismiss: "Dismiss",
  "at-cell": "Line {row}, {column}: {message}",
  "at-row": "Line {row}: {message}",

  "not-number": '"{text}" is not a number.',
  "not-date": '"{text}" is not a date.',
  ambiguous: '"{text}" is ambiguous. Write it in the form {example}.',
  "no-option": '"{text}" is none of the options.',
  "not-yes-no": '"{text}" is neither yes nor no.',
  "too-long": '"{text}" is too long.',
  unreadable: '"{text}" has characters that cannot be read. Save the file as UTF-8.',
  doubtful: '"{text}" may have wrong characters. Check it, or save the file as UTF-8.',
  unfit: '"{text}" does not fit this field.',
  "no-result": 'The formula in this cell has no result: "{text}".',
  "read-only": '"{text}" was left out: the cell cannot be edited.',
  "unknown-column": '"{text}" and the cells below it were left out: there is no such column.',
  "above-header": '"{text}" was left out: it is above the header.',
  "total-row": '"{text}" was left out: it is the total of the rows above.',
  "subtotal-row": '"{text}" looks like a total of the rows above. If it is one, remove this row.',
  "split-row": '"{text}" has more cells than the header. Check that each value is whole and in its column.',
  "first-sheet":
    'Only the sheet "{text}" was read, and it has no header. To import another sheet, move it to the front.',
  misquoted: "{text} has an unmatched quote. The quote was kept.",
  "past-max": '"{text}" was left out: the maximum is {max} rows.',
  refused: '"{text}" was left out: no row could be added.',
  "value-limit": "The form now has {count} values, and the server takes at most {limit}. Remove some rows.",

  "too-large": "Nothing was changed: this is too large. The limit is {size} MB and {lines} lines.",
  "not-text": "Nothing was changed: this is not readable text. Save the file as CSV.",
  "one-file": "Nothing was changed: drop one file at a time.",
  "no-xlsx":
    'Nothing was changed: this page cannot read workbooks. Save the file as CSV. To read .xlsx files, the page must load bound-xlsx.js, or import "bound-list/xlsx".',
  "not-xlsx": "Nothing was changed: this type of file cannot be read. Save it as .xlsx or CSV.",
  encrypted: "Nothing was changed: this workbook is encrypted. Save it without a password.",
  damaged: "Nothing was changed: this workbook is damaged. Open it, and save it again.",
  "no-sheet": 'Nothing was changed: this workbook has no sheet "{sheet}". Its sheets are: {sheets}.',
  "unpacks-too-large": "Nothing was changed: this workbook is too large. The limit is {size} MB when unpacked.",

  // These three are the list's keys too, so one translation serves both.
  added: "Row {row} added.",
  removed: "Row {row} removed.",
  moved: "Row moved to position {row} of {count}.",
  grabbed: "Row {row} of {count}. Arrow keys move it, Space drops it, Escape cancels.",
  selected: "Rows selected: {rows}. Columns: {columns}.",
  copied: "Cells copied: {count}.",
  cut: "Cells cut: {count}.",
  cleared: "Cells cleared: {count}.",
  filled: "Cells filled: {count}.",
  ascending: "Sorted by {column}, ascending.",
  descending: "Sorted by {column}, descending.",
  unchanged: "Nothing was changed.",
  undone: "Undone.",
  redone: "Redone.",

  yes: "true yes y 1 x on ✓ ✔ ja j wahr oui vrai sí si sì sim verdadero vero waar tak да はい 是",
  no: "false no n 0 - off nein falsch non faux falso não nee onwaar nej nie нет いいえ 否",
  total: "",
};

const PLACEHOLDER = /{(\w+)}/g;
const WORDS = /\S+/g;

export type TextKey = keyof typeof TEXTS;
export type TextValues = Readonly<Record<string, string | number>>;

/** The page's own text (a `data-bound-say-<key>` attribute on or around the grid), else the English one. */
export function formatText(grid: Element, key: TextKey, values: TextValues = {}): string {
  const template = inheritedAttribute(grid, `data-bound-say-${key}`) ?? TEXTS[key];
  return template.replace(PLACEHOLDER, (placeholder, name: string) => `${values[name] ?? placeholder}`);
}

/** Reads the usual words for yes and no, and the page's own, which win. A blank is no. */
export function yesOrNoReader(grid: Element): (text: string) => boolean | undefined {
  const answers = new Map([["", false]]);
  const learn = (words: string, answer: boolean) => {
    for (const word of words.toLowerCase().match(WORDS) ?? []) answers.set(word, answer);
  };
  learn(TEXTS.yes, true);
  learn(TEXTS.no, false);
  learn(formatText(grid, "yes"), true);
  learn(formatText(grid, "no"), false);
  return (text) => answers.get(text.trim().toLowerCase());
}
