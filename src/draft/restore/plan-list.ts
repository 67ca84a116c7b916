import { sameName } from "../../keys/index.js";
import type { Tracker } from "../changes/tracker.js";
import type { Baseline, Edits, RowEdits } from "../data/draft.js";
import { type ListScope, type Scope, SHARED } from "../form/scope.js";
import { currentValues } from "../form/values.js";
import { skipsOfRow } from "./lost-rows.js";
import { isUnchanged, matchRows } from "./match.js";
import { insertNewRows, isAscending, reorder } from "./order.js";
import type { ListPlan, ScopePlan, Skip } from "./plan.js";
import { showsRow, showsRows } from "./shown.js";

export interface Planning {
  readonly tracker: Tracker;
  readonly skipped: Skip[];
  hasWork: boolean;
  planScope(scope: Scope, before: Baseline, now: Baseline, edits: Edits): ScopePlan;
}

/** A list, and the form or row that holds it: on the page, then and now. */
interface Subject {
  scope: Scope;
  name: string;
  list: ListScope;
  before: Baseline;
  now: Baseline;
}

/** One record of the draft. */
interface Match {
  before: Baseline;
  now?: Baseline;
  /** Its position among the server's rows now. */
  position?: number;
  row?: Scope;
}

export class ListPlanner {
  readonly #plan: ListPlan;
  readonly #matches: Match[];
  /** The rows on the page that the draft's baseline did not have. */
  readonly #newcomers: Set<Scope>;

  constructor(
    readonly planning: Planning,
    readonly subject: Subject,
  ) {
    const { name, list, before, now } = subject;
    const rowsBefore = before.lists.get(name) ?? [];
    const rowsNow = now.lists.get(name) ?? [];
    const origins = planning.tracker.originsOf(list, rowsNow);
    const onPage = new Map(list.rows.map((row, at) => [origins[at], row]));
    onPage.delete(undefined);
    const positions = matchRows(name, before, now);
    this.#matches = rowsBefore.map((row, at) => {
      const position = positions[at];
      return { before: row, position, now: rowsNow[position ?? -1], row: onPage.get(position) };
    });

    const known = new Set<string | undefined>(this.#matches.map((match) => (match.now ?? match.before).fingerprint));
    this.#newcomers = new Set(list.rows.filter((_, at) => !known.has(rowsNow[origins[at] ?? -1]?.fingerprint)));
    this.#plan = { list, order: list.rows, edit: [], remove: [], undelete: [] };
  }

  /** Gives nothing where the list has the draft's rows already. */
  plan(rows: RowEdits[]): ListPlan | undefined {
    const { list, name, before } = this.subject;
    const hasUnmatched = this.#matches.some((match) => !match.now);
    if (hasUnmatched && showsRows(list.rows, rows, before.lists.get(name) ?? [])) return undefined;

    const kept = new Set(rows.map((row) => row.from));
    this.#matches.forEach((match, at) => {
      if (!kept.has(at)) this.#planRemoval(match);
    });
    const drafted = rows.flatMap((row, at): (Scope | RowEdits)[] => {
      const match = this.#matches[row.from ?? -1];
      const planned = match ? this.#planSavedRow(match, row, at) : this.#planNewRow(row);
      return planned ? [planned] : [];
    });
    const order = insertNewRows(this.#planOrder(rows), drafted);
    this.planning.hasWork ||= order.some((row, at) => row !== list.rows[at]);
    return { ...this.#plan, order };
  }

  #skip(edit: Skip["edit"], reason: Skip["reason"], row?: Scope): void {
    const { scope, name } = this.subject;
    this.planning.skipped.push(row ? { edit, reason, scope: row, name: "" } : { edit, reason, scope, name });
  }

  #planRemoval({ before, now, row }: Match): void {
    // A record with an id that is not found has gone anyway. Without an id, it may be any of the rows.
    if (!now && !this.#isKnownToBeGone(before)) this.#skip("remove", "missing");
    if (!now || !row || row.deleted) return;
    if (isUnchanged(before, now)) {
      this.#plan.remove.push(row);
      this.planning.hasWork = true;
    } else this.#skip("remove", "conflict", row);
  }

  #isKnownToBeGone({ ids, idIsGuessed }: Baseline): boolean {
    return !this.subject.list.rows.length || (ids.has("") && !idIsGuessed);
  }

  #planSavedRow(match: Match, edits: RowEdits, at: number): Scope | undefined {
    const { before, now, row } = match;
    const isRemoved = edits.deleted && !before.deleted;
    if (isRemoved) this.#planRemoval(match);
    if (!now || !row || (now.deleted && !before.deleted)) {
      this.planning.skipped.push(...skipsOfRow(this.subject.scope, this.subject.name, edits, [at + 1]));
      return row;
    }
    if (before.deleted && !edits.deleted && row.deleted) {
      this.#plan.undelete.push(row);
      this.planning.hasWork = true;
    }
    this.#plan.edit.push(this.planning.planScope(row, before, now, this.#withoutMovedChoices(row, edits)));
    return row;
  }

  /** The server may have moved the choice of a radio group across rows, which no single row shows. */
  #withoutMovedChoices(row: Scope, edits: RowEdits): Edits {
    const fields = new Map(edits.fields);
    for (const [name, { values }] of edits.fields) {
      const control = row.controls.get(name);
      if (!name.startsWith(SHARED) || control?.fields[0].type !== "radio") continue;
      const isMoved = ({ before, now }: Match) => now && before.fields.get(name) !== now.fields.get(name);
      if (!values.length || currentValues(control).length || !this.#matches.some(isMoved)) continue;
      fields.delete(name);
      this.planning.skipped.push({ edit: "value", reason: "conflict", scope: row, name, values });
    }
    return { fields, lists: edits.lists };
  }

  #planNewRow(edits: RowEdits): Scope | RowEdits | undefined {
    const { list } = this.subject;
    const hasKey = (row: Scope) => list.indexMode === "none" && sameName(row.key, edits.key ?? "");
    for (const row of this.#newcomers) {
      if (row.deleted || !showsRow(row, edits) || (list.indexMode === "none" && !hasKey(row))) continue;
      this.#newcomers.delete(row);
      return row;
    }
    const holder = list.indexMode === "none" ? list.rows.find(hasKey) : undefined;
    if (!holder) return edits;
    const values = [...edits.fields.values()].flatMap((edit) => edit.values);
    this.planning.skipped.push({ edit: "add", reason: "conflict", scope: holder, name: "", values });
    return undefined;
  }

  /** The order of the rows that are on the page. Where only the server has moved rows, its order stays. */
  #planOrder(rows: RowEdits[]): Scope[] {
    const { list } = this.subject;
    const saved = rows.flatMap(({ from = -1 }) => (this.#matches[from] ? [from] : []));
    if (isAscending(saved)) return list.rows;

    const matches = saved.map((from) => this.#matches[from] as Match);
    const positionsOf = (some: Match[]) => some.flatMap((match) => match.position ?? []);
    if (!positionsOf(this.#matches).length) this.#skip("order", "missing");
    else if (isAscending(positionsOf(this.#matches)) || isAscending(positionsOf(matches))) {
      return reorder(
        list.rows,
        matches.flatMap((match) => match.row ?? []),
      );
    } else this.#skip("order", "conflict");
    return list.rows;
  }
}
