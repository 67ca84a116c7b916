import { type Field, nameOf } from "../../dom/fields.js";
import { fieldsIn } from "../dom/fields.js";
import type { List } from "./list.js";
import { report } from "./report.js";
import type { Tree } from "./tree.js";

/** How a change reaches the other libraries on the page. */
export interface ChangeHooks {
  /** Called once, while all the old names still stand. */
  beforeRename(change: Change): void;
  /** The ids that widgets in the tree remember. */
  rememberedIds(tree: Tree): string[];
}

/** A field that was renamed, or that left the form and so has no new name. */
type NameRecord = readonly [field: Field, oldName: string, newName?: string];

/** All that one edit, batch or reading of the page did. The transaction hands it to every step. */
export class Change {
  /** The lists whose rows changed. */
  readonly changedLists = new Set<List>();
  /** The lists that were read from the page, changed or not. */
  readonly readLists = new Set<List>();
  /** The lists in which a row has begun or ceased to post. */
  readonly gapLists = new Set<List>();
  /** The lists, objects and rows that other code rewrote in place. */
  readonly reloaded = new Set<HTMLElement>();
  /** Rows and objects that are new to the page's validators, and those that they must forget. */
  readonly arrived = new Set<Element>();
  readonly departed = new Set<Element>();
  /** Events that wait until names are final. */
  readonly heldEvents: [Element, Event][] = [];
  /** What stands around each list, by the key of the row that owns it. Many rows share one search of the page. */
  readonly searches = new Map<List, Map<string | undefined, Element[]>>();
  /** Whether it returns the tree to what the server rendered. */
  isReset = false;
  /** Whether anything on the page was renamed or removed. */
  hasRenamed = false;

  readonly #nameRecords: NameRecord[] = [];
  readonly #hooks: ChangeHooks;

  constructor(
    readonly tree: Tree,
    hooks: ChangeHooks,
  ) {
    this.#hooks = hooks;
  }

  /** To be called before anything on the page is renamed or removed. */
  prepareRename(): void {
    if (!this.hasRenamed) this.#hooks.beforeRename(this);
    this.hasRenamed = true;
  }

  noteRename(field: Field, oldName: string, newName: string): void {
    this.#nameRecords.push([field, oldName, newName]);
  }

  noteDeparture(element: Element): void {
    this.prepareRename();
    this.departed.add(element);
    for (const field of fieldsIn(element)) this.#nameRecords.push([field, nameOf(field)]);
  }

  /** The ids that the widgets in the tree remember. */
  rememberedIds(): string[] {
    return this.#hooks.rememberedIds(this.tree);
  }

  warn(container: Element, message: string): void {
    report("warn", this.tree, container, message);
  }

  /** The name that each renamed or removed field had at the start. */
  oldNames(): Map<Field, string> {
    const names = new Map<Field, string>();
    for (const [field, oldName] of this.#nameRecords) if (!names.has(field)) names.set(field, oldName);
    return names;
  }

  /** Gives a function that maps old names to new, for the fields that were on the page before and still are. */
  renamedLater(): () => Map<string, string> {
    const passing = new Set(this.#nameRecords.length ? [...this.arrived, ...this.departed].flatMap(fieldsIn) : []);
    return () => {
      const newNames = new Map(this.#nameRecords.map(([field, , newName]) => [field, newName]));
      const renamed = new Map<string, string>();
      for (const [field, oldName] of this.oldNames()) {
        const newName = newNames.get(field);
        if (newName && newName !== oldName && !passing.has(field)) renamed.set(oldName, newName);
      }
      return renamed;
    };
  }
}
