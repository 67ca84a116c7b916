import type { Field } from "../../dom/fields.js";
import { NOTE, REFUSED } from "../schema.js";
import type { Table } from "../table.js";
import type { CellMarks } from "./cell-marks.js";
import type { Finding, Problem } from "./problem.js";
import { goToField, ProblemBox } from "./problem-box.js";
import { checkValueLimit, statedValueLimit } from "./value-limit.js";

const MAX_ANNOUNCED = 5;

/** What one paste or import has to report, besides the marks that it set. */
export interface Report {
  readonly outcome: string;
  /** Problems that do not hold the submit, such as a column that was left out. */
  readonly notices: readonly Finding[];
  readonly overLimit?: Problem | undefined;
}

/** The grid's open problems: marked cells, the notices of the last paste or import, and the value limit. */
export class Problems {
  readonly #table: Table;
  readonly #marks: CellMarks;
  readonly #box: ProblemBox;
  #outcome = "";
  #notices: readonly Finding[] = [];
  #overLimit: Problem | undefined;
  #isLimitDismissed = false;
  #isLimitCheckDue = false;
  #drawn: readonly Problem[] = [];

  constructor(table: Table, marks: CellMarks) {
    this.#table = table;
    this.#marks = marks;
    this.#box = new ProblemBox(table);
    for (const note of table.findOwn(`[${NOTE}]`)) marks.adopt(note);
    this.#draw(this.#findings());
  }

  get open(): Problem[] {
    if (this.#isLimitCheckDue) this.#checkLimit();
    return this.#withLimit(this.#findings());
  }

  /** Replaces the last report, brings the problems into view, and announces the first of them. */
  report({ outcome, notices, overLimit }: Report): void {
    this.#outcome = outcome;
    this.#notices = notices;
    this.#overLimit = overLimit;
    this.#isLimitDismissed = false;
    this.#isLimitCheckDue = false;
    this.#draw(this.#findings());

    const problems = this.#drawn;
    const spoken = problems.filter((problem, at) => at < MAX_ANNOUNCED || problem === overLimit);
    const lines = spoken.map((problem) => this.#box.describe(problem));
    this.#table.list.announce([this.#summary(problems.length), ...lines].join(" "));
    if (problems.length) this.#box.scrollIntoView();
  }

  /** After an undo or redo, the last report no longer describes the rows. Marks follow the history themselves. */
  dropReport(): void {
    this.#outcome = "";
    this.#notices = [];
    this.redraw();
  }

  /** Accepts the marked cells as they are. A limit that the page states cannot be dismissed. */
  dismiss(): void {
    for (const { field } of this.#marks.open) this.#marks.remove(field);
    this.#isLimitDismissed = !!this.#overLimit && !statedValueLimit(this.#table.grid);
    this.dropReport();
  }

  reset(): void {
    this.#marks.clear();
    this.dropReport();
  }

  /** Counts once for any number of changes in a row. */
  checkLimitSoon({ reveal }: { reveal: boolean }): void {
    this.#isLimitCheckDue = true;
    queueMicrotask(() => {
      if (!this.#isLimitCheckDue) return;
      const wasOver = !!this.#overLimit;
      this.#checkLimit();
      if (wasOver || !this.#overLimit) return;
      this.#table.list.announce(this.#overLimit.message);
      if (reveal) this.#box.scrollIntoView();
    });
  }

  /** False while a cell is marked or a stated limit is passed. It then takes the user to the cause. */
  allowsSubmit(): boolean {
    this.#checkLimit();
    const marked = new Set(this.#marks.open.map(({ field }) => field));
    const first = this.#table.findOwn<Field>(`[${REFUSED}]`).find((field) => marked.has(field));
    if (first) {
      this.#outcome = this.#table.text("held");
      this.#draw(this.#findings());
      this.#table.announce("held");
      goToField(first);
      // A widget may have hidden the field, which then takes no focus.
      if (this.#table.focused !== first) this.#box.focus();
      return false;
    }
    if (!this.#overLimit || !statedValueLimit(this.#table.grid)) return true;
    this.#table.list.announce(this.#overLimit.message);
    this.#box.focus();
    return false;
  }

  /** Draws only if the problems differ from those shown, so that a link in the box survives the click on it. */
  redraw(): void {
    const findings = this.#findings();
    const problems = this.#withLimit(findings);
    const isSame = problems.length === this.#drawn.length && problems.every((one, at) => one === this.#drawn[at]);
    if (isSame) return;
    if (!problems.length) this.#outcome = "";
    this.#draw(findings);
  }

  #checkLimit(): void {
    this.#isLimitCheckDue = false;
    const overLimit = checkValueLimit(this.#table);
    // While the count stays the same, the report's problem is kept: it names the line.
    if (overLimit?.message !== this.#overLimit?.message) this.#overLimit = overLimit;
    if (!overLimit) this.#isLimitDismissed = false;
    this.redraw();
  }

  #findings(): Finding[] {
    return [...this.#notices, ...this.#marks.open].sort((a, b) => a.problem.row - b.problem.row);
  }

  #withLimit(findings: readonly Finding[]): Problem[] {
    const problems = findings.map(({ problem }) => problem);
    return this.#overLimit && !this.#isLimitDismissed ? [...problems, this.#overLimit] : problems;
  }

  #summary(count: number): string {
    return count ? `${this.#outcome} ${this.#table.text("problems", { count })}`.trim() : this.#outcome;
  }

  #draw(findings: readonly Finding[]): void {
    this.#drawn = this.#withLimit(findings);
    const text = this.#table.text(findings.length > this.#notices.length ? "accept" : "dismiss");
    this.#box.draw({
      overLimit: this.#drawn[findings.length],
      summary: this.#summary(this.#drawn.length),
      findings,
      button: { text, press: () => this.#pressDismiss(findings) },
    });
  }

  /** The button disappears, so the focus needs another place. */
  #pressDismiss(findings: readonly Finding[]): void {
    this.dismiss();
    const field = findings.find((finding) => finding.field?.isConnected)?.field;
    if (field) field.focus();
    else this.#table.list.querySelector<HTMLElement>("[name]:not([type=hidden]), button")?.focus();
  }
}
