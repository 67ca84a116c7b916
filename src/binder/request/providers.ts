import { fromJQuery } from "./jquery.js";
import { type Entry, KeyNode } from "./key-tree.js";
import { NodeFinder } from "./node-finder.js";
import { PostedPair } from "./pairs.js";

/** The value providers, as bits. `jQuery` is a second copy of the form, with its names rewritten. */
export const Provider = { form: 1, route: 2, query: 4, jQuery: 8, files: 16 } as const;
export type ProviderName = keyof typeof Provider;
export const allProviders = 31;

/** How one server fills its value providers. */
export interface ProviderRules {
  /** In the order in which they are asked. */
  readonly providers: readonly ProviderName[];
  providerOf(pair: PostedPair): ProviderName | undefined;
  /** `[a]` is rewritten to `.a` rather than `a`. */
  readonly jQueryLeadingDot: boolean;
  readonly readsInvariantMarkers?: true;
}

/** A name of the form, as rewritten from jQuery's style. */
class JQueryCopy implements Entry {
  readonly provider = Provider.jQuery;
  next: Entry | undefined = undefined;

  constructor(
    readonly name: string,
    readonly order: number,
    public original: Entry,
  ) {}

  get pairs(): readonly PostedPair[] {
    return this.original.pairs;
  }
}

/** Files the request's pairs in a key tree, as the server's value providers hold them. */
export function buildKeyTree(pairs: readonly PostedPair[], rules: ProviderRules): KeyNode {
  const root = new KeyNode();
  const nodes = new NodeFinder(root);
  let order = 0;

  function addPair(pair: PostedPair, provider: number): void {
    pair.node = nodes.find(pair.name);
    pair.provider = provider;
    pair.order = order++;
    const first = pair.node.entry(provider);
    if (first instanceof PostedPair) first.addRepeat(pair);
    else pair.node.addEntry(pair);
  }

  // Names that come through unchanged are left out, since the form itself is asked first.
  function addJQueryCopy(first: PostedPair): void {
    if (first.node?.firstEntry !== first) return;
    const name = fromJQuery(first.name, rules.jQueryLeadingDot);
    if (name && name === first.name) return;
    const alias = nodes.find(name);
    const earlier = alias.entry(Provider.jQuery);
    if (earlier instanceof JQueryCopy) earlier.original = first;
    else alias.addEntry(new JQueryCopy(name, order++, first));
    for (const pair of first.pairs) pair.alias = alias;
  }

  for (const provider of rules.providers) {
    const bit = Provider[provider];
    for (const pair of pairs) {
      if (provider === "jQuery" && pair.provider === Provider.form) addJQueryCopy(pair);
      else if (!pair.node && rules.providerOf(pair) === provider) addPair(pair, bit);
    }
  }
  if (rules.readsInvariantMarkers) {
    for (const { value } of invariantMarkers(root)) nodes.find(value).invariant = true;
  }
  return root;
}

export function invariantMarkers(root: KeyNode): readonly PostedPair[] {
  return root.descend("__INVARIANT").entry(Provider.form)?.pairs ?? [];
}
