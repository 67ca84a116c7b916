import { BoundDraftElement } from "./bound-draft.js";

export { BoundDirtyEvent, BoundRestoreEvent, type RestoreResult, type SkippedEdit } from "./events.js";
export { BoundDraftElement };

declare global {
  interface HTMLElementTagNameMap {
    "bound-draft": BoundDraftElement;
  }
}

if (globalThis.customElements && !customElements.get("bound-draft")) {
  customElements.define("bound-draft", BoundDraftElement);
}
