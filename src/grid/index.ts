import { BoundGridElement } from "./bound-grid.js";

export type { Problem } from "./problems/problem.js";
export type { ImportOptions } from "./transfer/import.js";
export type { ImportResult } from "./transfer/transfer.js";
export { BoundGridElement };

declare global {
  interface HTMLElementTagNameMap {
    "bound-grid": BoundGridElement;
  }
}

if (globalThis.customElements && !customElements.get("bound-grid"))
  customElements.define("bound-grid", BoundGridElement);
