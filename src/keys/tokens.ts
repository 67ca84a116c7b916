// Finds names and ids inside longer texts, such as selectors, URLs, JSON and scripts.
import { sanitizeId } from "./id.js";

type Replace = (token: string) => string | undefined;

const ID_IN_LIST = /[^\s,]+/g;
/** A token, and before it what marks it as an id: `getElementById("`, or a `#` that is not in a URL. */
const ID_TOKEN = /(getElementById\(\s*["'`]|#(?<![/?&][^\s"'(),]*))?([\w-]+)/g;
/** The dots and brackets may be escaped with backslashes, as in a selector, or percent-encoded, as in a URL. A `)` before it makes `$(x)[0].id` no path. */
const PATH_TOKEN = /\)?(?:[\p{L}\d_$-]|\\*[.[\]]|%5[BD])+/giu;
const PATH_CHARACTER = /\\*[.[\]]|%5[BD]|./giu;
const ENCODED_BRACKET = /%5B/gi;
const KEY_IN_PATH_OR_ID = /\[\w+\]|_\w+__/;
const FIRST_BRACKET = /%5B|\\*\[/i;
/** A lone `[1]` is more likely a JSON array than a row of a top-level list. */
const LONE_BRACKETS = /^\[[^\]]*\]+$/;

const replaceAll = (text: string, pattern: RegExp, replace: Replace) =>
  text.replace(pattern, (token) => replace(token) ?? token);

/** Replaces the items of a list of ids, as in `aria-describedby`. */
export const replaceWords = (text: string, replace: Replace): string => replaceAll(text, ID_IN_LIST, replace);

/**
 * Replaces the tokens that could be ids. `isMarked` says that the text itself shows the token to be one.
 *
 * @example replaceIds("closest #more", (token, isMarked) => (isMarked ? "less" : token)) // "closest #less"
 */
export function replaceIds(text: string, replace: (token: string, isMarked: boolean) => string | undefined): string {
  return text.replace(ID_TOKEN, (_all, mark = "", token) => mark + (replace(token, mark !== "") ?? token));
}

/**
 * Replaces the paths that have a key in them, and keeps the way in which each is escaped.
 *
 * @example replacePathTokens("?f=L%5B1%5D.N", () => "L[0].N") // "?f=L%5B0%5D.N"
 */
export function replacePathTokens(text: string, replace: Replace): string {
  return replaceAll(text, PATH_TOKEN, (token) => {
    const bracket = FIRST_BRACKET.exec(token)?.[0];
    if (!bracket || LONE_BRACKETS.test(token)) return undefined;
    const written: string[] = token.match(PATH_CHARACTER) ?? [];
    const plain = written.map(unescapeCharacter);
    const replaced = replace(plain.join(""));
    if (replaced === undefined) return undefined;

    // Only the start of a path moves. What follows it stays as it was written.
    const characters = [...replaced];
    let kept = 0;
    while (kept < plain.length && plain.at(-1 - kept) === characters.at(-1 - kept)) kept++;
    const start = characters.slice(0, characters.length - kept).map((character) => escapeLike(bracket, character));
    return [...start, ...written.slice(written.length - kept)].join("");
  });
}

const unescapeCharacter = (written: string) =>
  written[0] === "%" ? decodeURIComponent(written) : written.replaceAll("\\", "");

/** Escapes a character in the way in which an opening bracket was. */
function escapeLike(bracket: string, character: string): string {
  if (!".[]".includes(character)) return character;
  return bracket[0] === "%" ? encodeURIComponent(character) : bracket.slice(0, -1) + character;
}

/**
 * Spells a text in the characters of an id, so that one search finds both a path and an id, however they are escaped.
 *
 * @example spellAsId("?f=Lines%5B1%5D") // "_f_lines_1_5d"
 */
export function spellAsId(text: string): string {
  return sanitizeId(text.replaceAll("\\", "").replace(ENCODED_BRACKET, "[")).toLowerCase();
}

/** Whether a text holds the path or the id of a field in a row. */
export const mentionsSomeRow = (text: string): boolean => KEY_IN_PATH_OR_ID.test(text);
