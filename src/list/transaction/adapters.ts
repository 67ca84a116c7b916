import type { Change, ChangeHooks } from "../model/change.js";
import type { Tree } from "../model/tree.js";

/** Keeps another library in step with the lists. Each member is optional, and has to be cheap where it is absent. */
export interface Adapter {
  /** Looks for the library. Called often, since it may load at any time. */
  install?(): void;
  /** The ids that its widgets remember, and that must not change. */
  rememberedIds?(tree: Tree): string[];
  /** Called once in a change, while all the old names still stand. */
  beforeRename?(change: Change): void;
  /** Called when names are final, before the page's listeners hear of the change. */
  afterChange?(change: Change): void;
  /** Runs the library's validation, because the list is holding the submit that would have. */
  validate?(form: HTMLFormElement): void;
  /** Tells whether a submit that the list's own rules let pass may go on to the page's listeners. */
  mayPost?(form: HTMLFormElement, submit: Event): boolean;
}

const registered = new Set<Adapter>();

export function registerAdapter(adapter: Adapter): void {
  registered.add(adapter);
}

/** In the order in which they were registered. */
export const adapters = (): Adapter[] => [...registered];

export function installAdapters(): void {
  for (const adapter of registered) adapter.install?.();
}

export const adapterHooks: ChangeHooks = {
  beforeRename(change) {
    for (const adapter of registered) adapter.beforeRename?.(change);
  },
  rememberedIds: (tree) => adapters().flatMap((adapter) => adapter.rememberedIds?.(tree) ?? []),
};
