import { html, nothing } from "lit";
import type { InspectorHost } from "../host.js";
import { loadSize, type PanelSize, saveSize } from "./stored-size.js";

type Dimension = keyof PanelSize;

const DEFAULT: PanelSize = { width: 480, height: 620 };
const SMALLEST: PanelSize = { width: 340, height: 260 };
/** What the docked panel leaves free of the window. */
const MARGIN = 24;
const KEY_STEP = 32;

/** The docked panel's top edge, inner edge and corner. They can be dragged, and the edges moved with arrow keys. */
export class Resizer {
  readonly #host: InspectorHost;
  #size = loadSize();

  constructor(host: InspectorHost) {
    this.#host = host;
  }

  /** For the panel's `style`. The style sheet decides what the user has not set. */
  get style(): string {
    return Object.entries(this.#size)
      .map(([dimension, pixels]) => `--chosen-${dimension}: ${pixels}px`)
      .join("; ");
  }

  render() {
    if (this.#host.inline) return nothing;
    return html`
      ${this.#renderEdge("height")} ${this.#renderEdge("width")}
      <div class="handle corner" title="Drag to resize, double-click to reset" aria-hidden="true"
        @pointerdown=${(event: PointerEvent) => this.#drag(event, ["width", "height"])} @dblclick=${this.#reset}></div>
    `;
  }

  #renderEdge(dimension: Dimension) {
    const largest = largestSize()[dimension];
    // The panel is not measured here, since that would lay out the page on every render.
    const pixels = Math.min(this.#size[dimension] ?? DEFAULT[dimension], largest);
    return html`
      <div class="handle ${dimension}" role="separator" tabindex="0" aria-label="Panel ${dimension}"
        aria-orientation=${dimension === "width" ? "vertical" : "horizontal"}
        aria-valuemin=${SMALLEST[dimension]} aria-valuemax=${largest} aria-valuenow=${pixels}
        @pointerdown=${(event: PointerEvent) => this.#drag(event, [dimension])}
        @keydown=${(event: KeyboardEvent) => this.#press(event, dimension)} @dblclick=${this.#reset}></div>
    `;
  }

  #drag(start: PointerEvent, dimensions: readonly Dimension[]): void {
    if (start.button !== 0) return;
    // Otherwise the drag would select the page's text.
    start.preventDefault();
    const handle = start.currentTarget as HTMLElement;
    const before = this.#host.getBoundingClientRect();
    const move = ({ clientX, clientY }: PointerEvent) => {
      const growth = this.#growth(clientX - start.clientX, clientY - start.clientY);
      for (const dimension of dimensions) this.#resize(dimension, before[dimension] + growth[dimension]);
    };
    handle.setPointerCapture(start.pointerId);
    handle.addEventListener("pointermove", move);
    handle.addEventListener("lostpointercapture", () => handle.removeEventListener("pointermove", move), {
      once: true,
    });
  }

  #press(event: KeyboardEvent, dimension: Dimension): void {
    const right = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key] ?? 0;
    const down = { ArrowUp: -KEY_STEP, ArrowDown: KEY_STEP }[event.key] ?? 0;
    const growth = this.#growth(right, down)[dimension];
    if (!growth || event.altKey) return;
    event.preventDefault();
    this.#resize(dimension, this.#host.getBoundingClientRect()[dimension] + growth);
  }

  /** How much the panel grows when its free corner moves. */
  #growth(right: number, down: number): PanelSize {
    return { width: this.#host.dock === "left" ? right : -right, height: -down };
  }

  #resize(dimension: Dimension, pixels: number): void {
    const allowed = Math.max(SMALLEST[dimension], Math.min(pixels, largestSize()[dimension]));
    this.#keep({ ...this.#size, [dimension]: Math.round(allowed) });
  }

  readonly #reset = () => this.#keep({});

  #keep(size: Partial<PanelSize>): void {
    this.#size = size;
    saveSize(size);
    this.#host.requestUpdate();
  }
}

const largestSize = (): PanelSize => ({ width: innerWidth - MARGIN, height: innerHeight - MARGIN });
