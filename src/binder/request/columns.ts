import { cached } from "../../collections/index.js";
import { parsePath, relativePath, type Segment } from "../../keys/index.js";
import type { BindOptions } from "../types.js";
import { fold } from "./fold.js";
import type { Entry, KeyNode } from "./key-tree.js";
import { isIgnored, type PostedPair } from "./pairs.js";

/** The names that differ only in their rows' numbers, or in the keys of a list that has an `.Index`. */
export interface Column {
  readonly firstName: string;
  /** What follows the prefix. */
  readonly segments: readonly Segment[];
  /** The values under each of the names. */
  readonly cells: Entry[];
}

const frameworkName = /^(__Invariant|__RequestVerificationToken|)$/i;

/** The names that are meant for the model. `root` is the key tree of the pairs. */
export function columnsOf(pairs: readonly PostedPair[], root: KeyNode, options: BindOptions): Column[] {
  const { server, parameter = "model", ignore = [] } = options;
  const usesParameter = Boolean(root.descend(fold(parameter)).providers);
  const prefix =
    server === "minimal" ? "" : (options.prefix ?? (usesParameter || server === "blazor" ? parameter : ""));
  const columns = new Columns();
  let hasOutsiders = false;

  for (const pair of pairs) {
    const { name, node } = pair;
    if (node?.firstEntry !== pair || (!node.parent?.parent && frameworkName.test(name)) || isIgnored(name, ignore))
      continue;
    const path = prefix ? relativePath(name, prefix) : name;
    if (path === null) hasOutsiders ||= pair.source === "form";
    else columns.add(path, pair);
  }
  // Beside other fields, one that is named like the parameter is a clash rather than the whole model.
  const clash = hasOutsiders ? columns.ofPrefixItself : undefined;
  return columns.all.filter((column) => column !== clash);
}

/** Files each path by its row and by what follows that. A row's names come together, so its numbers are cut once. */
class Columns {
  readonly all: Column[] = [];
  readonly #outsideRows = new Map<string, Column>();
  readonly #byRowPattern = new Map([["", this.#outsideRows]]);
  /** The patterns of the names that have an `.Index`, which makes them lists whatever their rows' keys are. */
  readonly #indexed = new Set<string>();
  #row = "";
  #byField = this.#outsideRows;

  get ofPrefixItself(): Column | undefined {
    return this.#outsideRows.get("");
  }

  add(path: string, cell: Entry): void {
    const rowEnd = path.lastIndexOf("]") + 1;
    if (rowEnd !== this.#row.length || !path.startsWith(this.#row)) {
      this.#row = path.slice(0, rowEnd);
      this.#byField = cached(this.#byRowPattern, this.#patternOf(this.#row), () => new Map());
    }
    const field = path.slice(rowEnd);
    let column = this.#byField.get(field);
    if (!column) {
      const pattern = this.#patternOf(path);
      if (indexStep.test(pattern)) this.#indexed.add(pattern.replace(indexStep, ""));
      column = { firstName: cell.name, segments: segmentsOf(pattern), cells: [] };
      this.#byField.set(field, column);
      this.all.push(column);
    }
    column.cells.push(cell);
  }

  /** The path with `[0]` for each row. */
  #patternOf(path: string): string {
    const numbered = path.replace(rowNumber, "[0]");
    if (!this.#indexed.size) return numbered;
    let pattern = "";
    let at = 0;
    for (let open = numbered.indexOf("["); open >= 0; open = numbered.indexOf("[", at)) {
      const end = numbered.indexOf("]", open) + 1;
      if (!end) break;
      pattern += numbered.slice(at, open);
      const key = numbered.slice(open, end);
      pattern += key !== "[]" && this.#indexed.has(pattern) ? "[0]" : key;
      at = end;
    }
    return pattern + numbered.slice(at);
  }
}

const rowNumber = /\[\d+\]/g;
const indexStep = /(^|\.)index$/i;

/** A dot before a bracket is a mistake, which the findings will point out. */
const segmentsOf = (name: string) => parsePath(name).filter(({ text, bracketed }) => text || bracketed);
