import { addresses } from "./addresses.mjs";
import { draft } from "./draft.mjs";
import { keyed } from "./keyed.mjs";
import { nested } from "./nested.mjs";
import { simple } from "./simple.mjs";
import { table } from "./table.mjs";

/** The server-rendered forms by their paths, in reading order. */
export const views = new Map([
  ["/simple", simple],
  ["/table", table],
  ["/nested", nested],
  ["/keyed", keyed],
  ["/addresses", addresses],
  ["/draft", draft],
]);
