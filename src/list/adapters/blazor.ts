import { findAll, listen } from "../../dom/safe.js";
import { uniqueToken } from "../model/unique-token.js";
import type { Adapter } from "../transaction/adapters.js";

/**
 * Blazor's enhanced navigation patches the page, but not the content of a template, so the next page's list would
 * get this page's rows. It replaces an element whole where the two differ in `data-permanent`.
 */
function keepTemplatesFromPatching(): void {
  if (!("Blazor" in globalThis)) return;
  for (const template of findAll(document, "template:not([data-permanent],[blazor-component-id])")) {
    template.setAttribute("data-permanent", uniqueToken());
  }
}

export const blazor: Adapter = {
  install() {
    keepTemplatesFromPatching();
    listen(window, "popstate", keepTemplatesFromPatching);
  },
  afterChange: keepTemplatesFromPatching,
};
