import { moveRow } from "../commands/rows.js";
import { HANDLE } from "../schema.js";
import type { Table } from "../table.js";
import { scrollAtEdge } from "./edge-scroll.js";
import { DragPreview } from "./preview.js";

// A press that moves by fewer pixels than this is a click.
const CLICK_TOLERANCE = 4;

/** Moves a row by its `data-bound-handle`, with a pointer or the keyboard. */
export class Drag {
  readonly #table: Table;
  #current: { preview: DragPreview; listeners: AbortController } | undefined;

  constructor(table: Table) {
    this.#table = table;
  }

  /** Keeps a handle from submitting the form as a button, and a finger on it from scrolling the page. */
  preventDefaultOnHandle(event: Event): void {
    if (this.#rowOf(event)) event.preventDefault();
  }

  handlePointerDown(down: PointerEvent): void {
    const row = this.#rowOf(down);
    if (!row || down.button !== 0 || !down.isPrimary) return;
    const { preview, signal } = this.#begin(row);
    let pointerY: number | undefined;
    const follow = () => {
      if (signal.aborted || pointerY === undefined) return;
      scrollAtEdge(row, pointerY);
      preview.pointAt(pointerY);
      requestAnimationFrame(follow);
    };
    const listen = (type: `pointer${"move" | "up" | "cancel"}`, listener: (event: PointerEvent) => void) =>
      addEventListener(type, (event) => event.pointerId === down.pointerId && listener(event), {
        signal,
        capture: true,
      });

    listen("pointermove", ({ clientY }) => {
      if (pointerY === undefined && Math.abs(clientY - down.clientY) < CLICK_TOLERANCE) return;
      if (pointerY === undefined) requestAnimationFrame(follow);
      pointerY = clientY;
    });
    listen("pointerup", ({ clientY }) => {
      if (pointerY === undefined) return this.end();
      preview.pointAt(clientY);
      this.#drop();
    });
    listen("pointercancel", () => this.end());
    for (const type of ["selectstart", "dragstart"])
      addEventListener(type, (event) => event.preventDefault(), { signal });
  }

  /** Space or Enter picks a row up and drops it. Arrow keys move it, at once where it was not picked up. */
  handleKey(event: KeyboardEvent): void {
    const row = this.#rowOf(event);
    if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    const table = this.#table;
    const preview = this.#current?.preview;
    const position = preview?.to ?? table.list.rows.indexOf(row);
    const targets: Record<string, number> = {
      ArrowUp: position - 1,
      ArrowDown: position + 1,
      ...(preview && { Home: 0, End: Infinity }),
    };
    const to = targets[event.key];
    if (to === undefined && event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();

    if (to === undefined && preview) {
      this.#drop();
    } else if (to === undefined) {
      row.addEventListener("focusout", () => this.end(), this.#begin(row));
      table.announceRow("grabbed", position);
    } else if (preview) {
      preview.moveTo(to);
      row.scrollIntoView({ block: "nearest" });
      table.announceRow("moved", preview.to);
    } else {
      moveRow(table, row, to);
    }
  }

  /** Ends a drag, if there is one, and moves nothing. */
  end(): void {
    this.#current?.listeners.abort();
    this.#current?.preview.end();
    this.#current = undefined;
  }

  #begin(row: HTMLElement): { preview: DragPreview; signal: AbortSignal } {
    this.end();
    const preview = new DragPreview(row, this.#table.list.rows);
    const listeners = new AbortController();
    const { signal } = listeners;
    this.#current = { preview, listeners };
    const cancelOnEscape = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      // A dialog around the grid stays open.
      event.preventDefault();
      event.stopPropagation();
      this.end();
      this.#table.announce("unchanged");
    };
    addEventListener("keydown", cancelOnEscape, { signal, capture: true });
    return { preview, signal };
  }

  #drop(): void {
    const preview = this.#current?.preview;
    this.end();
    if (preview) moveRow(this.#table, preview.row, preview.to);
  }

  #rowOf({ target }: Event): HTMLElement | undefined {
    const handle = target instanceof Element ? target.closest(`[${HANDLE}]:not(:disabled)`) : null;
    return this.#table.locate(handle)?.row;
  }
}
