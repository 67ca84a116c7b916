import { DRAGGING } from "../schema.js";

/** Shows where a row would land by shifting rows on screen. The list changes once, at the drop. */
export class DragPreview {
  readonly from: number;
  to: number;
  readonly #rows: readonly HTMLElement[];
  /** The rows' edges before any shift, measured from their parent so that scrolling does not change them. */
  readonly #edges: readonly { top: number; bottom: number }[];
  readonly #shifts = new Map<HTMLElement, Animation>();

  constructor(
    readonly row: HTMLElement,
    rows: readonly HTMLElement[],
  ) {
    this.#rows = rows;
    this.from = this.to = rows.indexOf(row);
    this.#edges = rows.map((each) => {
      const { top, bottom } = each.getBoundingClientRect();
      return { top: this.#local(top), bottom: this.#local(bottom) };
    });
    row.toggleAttribute(DRAGGING, true);
  }

  /** Aims at the row that stood at this height in the viewport. */
  pointAt(clientY: number): void {
    const y = this.#local(clientY);
    this.moveTo(this.#edges.findLastIndex(({ top }) => top <= y));
  }

  moveTo(position: number): void {
    const { from } = this;
    const to = Math.max(0, Math.min(position, this.#rows.length - 1));
    const [own, target] = [this.#edges[from], this.#edges[to]];
    const neighbour = this.#edges[from + Math.sign(to - from)];
    if (to === this.to || !own || !target || !neighbour) return;

    const [leading, trailing] = to > from ? (["bottom", "top"] as const) : (["top", "bottom"] as const);
    for (let at = Math.min(to, this.to); at <= Math.max(to, this.to); at++) {
      const passed = at >= Math.min(from, to) && at <= Math.max(from, to);
      this.#shift(this.#rows[at], passed ? own[trailing] - neighbour[trailing] : 0);
    }
    this.#shift(this.row, target[leading] - own[leading]);
    this.to = to;
  }

  end(): void {
    for (const shift of this.#shifts.values()) shift.cancel();
    this.row.removeAttribute(DRAGGING);
  }

  // An animation leaves no trace in the row's markup, as a style would.
  #shift(row: HTMLElement | undefined, pixels: number): void {
    if (!row) return;
    this.#shifts.get(row)?.cancel();
    if (pixels) this.#shifts.set(row, row.animate({ translate: `0 ${pixels}px` }, { fill: "forwards" }));
  }

  #local(clientY: number): number {
    const parent = this.row.parentElement;
    return clientY - (parent ? parent.getBoundingClientRect().top - parent.scrollTop : 0);
  }
}
