import { lookForScripts } from "../dom/late-scripts.js";
import { registerAdapters } from "./adapters/index.js";
import { BoundListElement } from "./elements/bound-list.js";
import { BoundObjectElement } from "./elements/bound-object.js";
import { BoundRowElement } from "./elements/bound-row.js";
import { installAdapters } from "./transaction/adapters.js";

if (globalThis.customElements && !customElements.get("bound-list")) {
  registerAdapters();
  // `data-bound-culture` works in a form without a list too.
  lookForScripts(document, installAdapters);
  customElements.define("bound-list", BoundListElement);
  customElements.define("bound-row", BoundRowElement);
  customElements.define("bound-object", BoundObjectElement);
}

declare global {
  interface HTMLElementTagNameMap {
    "bound-list": BoundListElement;
    "bound-row": BoundRowElement;
    "bound-object": BoundObjectElement;
  }
}
