import { groupBy } from "../../collections/index.js";
import { JQueryCopies } from "./jquery-copies.js";
import { KeyNode } from "./key-tree.js";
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

/** Files the request's pairs in a key tree, as the server's value providers hold them. */
export function buildKeyTree(pairs: readonly PostedPair[], rules: ProviderRules): KeyNode {
  const root = new KeyNode();
  const nodes = new NodeFinder(root);
  const copies = new JQueryCopies(root, Provider.jQuery, rules.jQueryLeadingDot);
  let order = 0;

  function addPair(pair: PostedPair, provider: number): void {
    pair.node = nodes.find(pair.name);
    pair.node.countPairs(1);
    pair.provider = provider;
    pair.order = order++;
    const first = pair.node.entry(provider);
    if (first instanceof PostedPair) first.addRepeat(pair);
    else pair.node.addEntry(pair);
  }

  const byProvider = groupBy(pairs, rules.providerOf);
  for (const provider of rules.providers) {
    const bit = Provider[provider];
    if (provider === "jQuery") for (const pair of byProvider.get("form") ?? []) copies.add(pair);
    else for (const pair of byProvider.get(provider) ?? []) addPair(pair, bit);
  }
  if (rules.readsInvariantMarkers) {
    for (const { value } of invariantMarkers(root)) nodes.find(value).invariant = true;
  }
  return root;
}

export function invariantMarkers(root: KeyNode): readonly PostedPair[] {
  return root.descend("__INVARIANT").entry(Provider.form)?.pairs ?? [];
}
