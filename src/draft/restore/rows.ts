import { closest, findAll } from "../../dom/safe.js";
import { sameName } from "../../keys/index.js";
import type { RowEdits } from "../data/draft.js";
import type { ListScope, Scope } from "../form/scope.js";
import { LIST } from "../schema.js";
import { isOnPage, type ListPlan, type Skip } from "./plan.js";

export interface RowWork {
  readonly skipped: Skip[];
  /** Rows that only the server can make. Each function fetches and fills one. */
  readonly fetches: (() => Promise<void>)[];
  fillNewRow(element: HTMLElement, list: ListScope, edits: RowEdits): void;
}

/** A nested list's template does not count. */
function hasTemplate(list: HTMLElement): boolean {
  return (
    list.hasAttribute("template") || findAll(list, "template").some((template) => closest(template, LIST) === list)
  );
}

/** Adds, moves and removes the rows of one list, from the top down. */
export class RowArranger {
  /** The live rows that are in their place, and those below them. */
  readonly #placed = new Set<HTMLElement>();
  readonly #waiting = new Set<HTMLElement>();
  /** Rows leave last, since `min` may need the new ones first. */
  readonly #leaving: Scope[];
  #fetchCount = 0;

  constructor(
    readonly work: RowWork,
    readonly owner: Scope,
    readonly plan: ListPlan,
  ) {
    this.#leaving = [...plan.remove];
  }

  arrange(): void {
    const { list, order, undelete } = this.plan;
    for (const row of undelete) {
      this.#makeRoom(list.element.rows.length);
      if (!list.element.restoreRow(row.element)) this.#refuse("add", row);
    }
    for (const row of list.element.rows) this.#waiting.add(row);
    for (const row of order) {
      if (isOnPage(row)) this.#place(row);
      else this.#add(row);
    }
    for (const row of this.#leaving) this.#remove(row);
  }

  #place(row: Scope): void {
    const [next] = this.#waiting;
    if (!this.#waiting.delete(row.element)) return;
    const isPlaced = next === row.element || this.plan.list.element.moveRow(row.element, this.#placed.size);
    if (!isPlaced) this.#refuse("order", row);
    this.#placed.add(row.element);
  }

  #add(edits: RowEdits): void {
    const { list } = this.plan;
    this.#makeRoom(this.#placed.size + this.#waiting.size);
    // A keyed list makes up another key where the draft's is taken.
    const isKeyTaken = list.indexMode === "keyed" && list.rows.some((row) => sameName(row.key, edits.key ?? ""));
    const key = isKeyTaken ? undefined : edits.key;
    if (list.element.hasAttribute("src") && !hasTemplate(list.element)) {
      const at = this.#placed.size + this.#fetchCount++;
      this.work.fetches.push(async () => {
        const row = await list.element.fetchRow({ at, key }).catch(() => null);
        list.element.batch(() => this.#fill(row, edits));
      });
    } else {
      this.#fill(this.#addFromTemplate(key), edits);
    }
  }

  #addFromTemplate(key: string | undefined): HTMLElement | null {
    try {
      return this.plan.list.element.addRow(undefined, { at: this.#placed.size, key });
    } catch {
      // The list has nothing to make a row from, or does not take the key. The row is reported as refused.
      return null;
    }
  }

  #fill(row: HTMLElement | null, edits: RowEdits): void {
    const { list } = this.plan;
    if (row) {
      this.#placed.add(row);
      this.work.fillNewRow(row, list, edits);
    } else {
      const values = [...edits.fields.values()].flatMap((edit) => edit.values);
      this.work.skipped.push({ edit: "add", reason: "refused", scope: this.owner, name: list.name, values });
    }
  }

  #makeRoom(rowCount: number): void {
    const row = rowCount >= this.plan.list.element.max && this.#leaving.shift();
    if (row) this.#remove(row);
  }

  #remove(row: Scope): void {
    if (!this.plan.list.element.removeRow(row.element)) {
      this.#refuse("remove", row);
      return;
    }
    this.#placed.delete(row.element);
    this.#waiting.delete(row.element);
  }

  #refuse(edit: Skip["edit"], row: Scope): void {
    this.work.skipped.push({ edit, reason: "refused", scope: row, name: "" });
  }
}
