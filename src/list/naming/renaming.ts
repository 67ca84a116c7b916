// A `Renaming` says what each name and id becomes, and changes nothing. `movePrefix` makes the plain one, and
// `rowRenaming` one that also minds the ids that have to stay. `rename` carries one out on elements.
import { replaceIds, replacePathTokens, replaceWords } from "../../keys/index.js";
import type { AttributeKind } from "./attribute-kinds.js";

/** Gives the new form of a path or an id, and nothing for one that it does not concern. */
export interface Renaming {
  /** The list or object in which this happens. */
  readonly container: Element;
  /** For a field's name. */
  newName?(name: string, holder: Element): string | undefined;
  /** For a path that stands among other text. */
  newPath?(path: string): string | undefined;
  newId(id: string): string | undefined;
  /** Whether an element has this id. Where nothing marks a token as an id, only such a token is one. */
  hasId(id: string): boolean;
}

/** An id such as `qty` or `17` may just as well be an ordinary word or number. */
const WORD_OR_NUMBER = /^([a-z]+|\d+)$/i;
/** An attribute such as `hx-target` holds either ids or a selector. */
const SELECTOR_SYNTAX = /[#=(>]/;
const SCRIPT_URL = /^javascript:/i;
const STRING_LITERAL = /(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

/** An attribute's text after a renaming. */
export function rewriteText(text: string, kind: AttributeKind, holder: Element, renaming: Renaming): string {
  if (kind === "path") return renaming.newName?.(text, holder) ?? text;
  if (kind === "id") return renaming.newId(text) ?? text;
  if (kind === "idList" && !SELECTOR_SYNTAX.test(text)) {
    return replaceWords(
      text,
      (word) => renaming.newId(word) ?? (renaming.hasId(word) ? word : renaming.newPath?.(word)),
    );
  }
  if (kind === "keyOnly" || kind === "text") return text;
  return rewriteTokens(text, kind === "script" || SCRIPT_URL.test(text), renaming);
}

function rewriteTokens(text: string, isScript: boolean, { newId, newPath, hasId }: Renaming): string {
  const withIds = replaceIds(text, (token, isMarked) =>
    isMarked || (!WORD_OR_NUMBER.test(token) && hasId(token)) ? newId(token) : undefined,
  );
  if (!newPath) return withIds;
  const rewritePaths = (part: string) => replacePathTokens(part, newPath);
  return isScript ? withIds.replace(STRING_LITERAL, rewritePaths) : rewritePaths(withIds);
}
