const BRACKET = /[[\]]/;
const DIGITS = /^\d+$/;
const PLAIN_KEY = /^[\w-]+$/;
const PLAIN_PATH = /^[\p{L}\w.[\]-]*$/u;
const PLACEHOLDER = /^__\w+__$/;
/** Not the middle of a BEM class, such as `card__body__title`. */
const PLACEHOLDER_IN_TEXT = /(?<![a-z\d])__[a-z][a-z\d]*__/i;

/** Whether a text can stand between the brackets of a name. */
export const isValidKey = (key: string): boolean => key !== "" && !BRACKET.test(key);

export const isNumberKey = (key: string): boolean => DIGITS.test(key);

/** Whether a key means the same in an id, a URL, a selector and a script, with no escaping. */
export const isPlainKey = (key: string): boolean => PLAIN_KEY.test(key);

/** Whether a path has nothing in it that could end a string in a selector or a script. */
export const isPlainPath = (path: string): boolean => PLAIN_PATH.test(path);

/** Whether a key is written like `__index__`. */
export const isPlaceholder = (key: string): boolean => PLACEHOLDER.test(key);

/** @example placeholderIn("?line=__index__") // "__index__" */
export const placeholderIn = (text: string): string | undefined => PLACEHOLDER_IN_TEXT.exec(text)?.[0];
