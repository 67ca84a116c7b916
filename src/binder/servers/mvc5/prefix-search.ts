import { groupBy } from "../../../collections/index.js";
import { fold } from "../../request/fold.js";
import { fromJQuery } from "../../request/jquery.js";
import type { PostedPair } from "../../request/pairs.js";
import type { BindingContext } from "../../walk/binding-context.js";
import { binarySearch, compareOrdinal } from "../binary-search.js";

const sortsBeforeDot = /[\0--]/;

/**
 * MVC 5 can miss `Address.City` under the prefix `Address` when another name goes on with a character that sorts before
 * the dot, as `Address-note` does.
 */
export function missedPrefixes(
  pairs: readonly PostedPair[],
): ((context: Pick<BindingContext, "key" | "node">) => boolean) | undefined {
  if (!pairs.some(({ node, name }) => node && sortsBeforeDot.test(name))) return undefined;

  const filed = pairs.filter(({ node }) => node);
  const byProvider = groupBy(filed, ({ file, source }) => (file ? "files" : source));
  const jQueryNames = byProvider.get("form")?.map(({ name }) => fromJQuery(name, true)) ?? [];
  const providers = [...Array.from(byProvider.values(), (own) => own.map(({ name }) => name)), jQueryNames];
  const sortedNames = providers.map((names) => [...new Set(names.map(fold))].sort());

  return ({ key }) => {
    const prefix = fold(key);
    const isMatch = (name: string) => name.startsWith(prefix) && ".[".includes(name[prefix.length] ?? ".");
    const finds = (names: string[], sought: string) =>
      binarySearch(names, (name) => (isMatch(name) ? 0 : compareOrdinal(name, sought)));
    return !sortedNames.some((names) => finds(names, prefix) || finds(names, `${prefix}[`));
  };
}
