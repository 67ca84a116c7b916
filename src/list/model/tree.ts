import { cached } from "../../collections/index.js";
import { type Field, formOf, NATIVE_FIELD } from "../../dom/fields.js";
import { closestAncestor, findWithin } from "../dom/query.js";
import { CONTAINER, IGNORE, LIST } from "../schema.js";
import { type List, listOf } from "./list.js";

const trees = new WeakMap<Element, Tree>();
const connected = new Set<Tree>();

export function treeOf(container: HTMLElement): Tree {
  const parent = closestAncestor(container, `${CONTAINER},[${IGNORE}]`);
  return parent?.matches(CONTAINER) ? treeOf(parent) : cached(trees, container, () => new Tree(container));
}

/** The trees that are on the page. */
export const connectedTrees = (): Tree[] => [...connected];

export const treesOf = (form: EventTarget | null): Tree[] => connectedTrees().filter((tree) => tree.form === form);

export function setConnected(tree: Tree, isConnected: boolean): void {
  if (isConnected) connected.add(tree);
  else connected.delete(tree);
}

/** An outermost list or object with all that nests in it: the unit that is watched, read and changed. */
export class Tree {
  /** Whether its names or rows differ from those that the server rendered. */
  isAltered = false;
  /** Whether a list with `ids="stable"` has been seen in it. */
  hasStableLists = false;
  /** The lists and objects whose markup has been read once. */
  readonly loaded = new WeakSet<Element>();
  /** A hidden field has no default of its own for a reset to return to. */
  readonly initialValues = new WeakMap<Field, string>();
  /** A copy of each kind of hidden field, by the shape of its name: rows made from a template may lack it. */
  readonly hiddenModels = new Map<string, HTMLInputElement>();
  /** The templates made from rows, by the shape of their list's path. */
  readonly madeTemplates = new Map<string, HTMLTemplateElement>();
  /** Ids that something remembers. They stay as they are, and no other element ever gets one. */
  readonly keptIds = new Set<string>();
  /** The radios that were checked when last seen. */
  readonly checkedRadios = new WeakSet<Element>();
  /** What the console has been told. */
  readonly reported = new Set<string>();

  constructor(readonly root: HTMLElement) {}

  /** The form that its fields post to, which `form=` can make another than the one around it. */
  get form(): HTMLFormElement | null {
    const field =
      this.root.querySelector(NATIVE_FIELD) ?? listOf(this.root).template?.content.querySelector(NATIVE_FIELD);
    return (field && formOf(field)) ?? formOf(this.root);
  }

  get lists(): List[] {
    return findWithin(this.root, LIST)
      .map(listOf)
      .filter((list) => list.isStarted);
  }
}
