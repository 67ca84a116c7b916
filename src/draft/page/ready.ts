import { findFirst, rootOf } from "../../dom/safe.js";
import { LIST } from "../schema.js";

/**
 * Resolves when the form is as the user finds it: the page's scripts have run, and the browser has filled in
 * what it remembers. That is when the page has loaded, or before a user's first action on one that is slow to.
 */
export async function whenReady(form: HTMLFormElement): Promise<void> {
  if (document.readyState !== "complete") await loadOrFirstAction();
  if (findFirst(rootOf(form), LIST)) await customElements.whenDefined(LIST);
}

function loadOrFirstAction(): Promise<void> {
  const waiting = new AbortController();
  return new Promise((resolve) => {
    const finish = () => {
      if (document.readyState === "loading") return;
      waiting.abort();
      resolve();
    };
    for (const type of ["pageshow", "pointerdown", "keydown"]) {
      addEventListener(type, finish, { capture: true, signal: waiting.signal });
    }
  });
}
