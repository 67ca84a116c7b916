const OPEN_BRACKET = 91;
const CLOSE_BRACKET = 93;
const startsWithDigit = /^\p{Nd}/u;
const wordInBrackets = /\[\D/;

export function hasUnclosedBracket(name: string): boolean {
  // Two calls of `lastIndexOf` take longer than this, and every name is checked.
  for (let at = name.length - 1; at >= 0; at--) {
    const code = name.charCodeAt(at);
    if (code === CLOSE_BRACKET || code === OPEN_BRACKET) return code === OPEN_BRACKET;
  }
  return false;
}

/**
 * Rewrites a name as jQuery's `$.param` writes it to the form that MVC looks for.
 *
 * @example fromJQuery("lines[0][tags][]", false) // "lines[0].tags"
 */
export function fromJQuery(name: string, leadingDot: boolean): string {
  if (!wordInBrackets.test(name) || hasUnclosedBracket(name)) return name;
  let rewritten = "";
  let at = 0;
  // The last bracket is closed, so each one has a `]` after it.
  for (let open = name.indexOf("["); open >= 0; open = name.indexOf("[", at)) {
    const close = name.indexOf("]", open);
    const inner = name.slice(open + 1, close);
    rewritten += name.slice(at, open);
    if (startsWithDigit.test(inner)) rewritten += `[${inner}]`;
    else if (inner) rewritten += rewritten || leadingDot ? `.${inner}` : inner;
    at = close + 1;
  }
  return rewritten + name.slice(at);
}
