// Select2 4.0 knows an instance by the id that its select had at the start. A new row often gets an id that another
// row has since given up, and the two instances are then taken for one.
import { findAll } from "../../dom/safe.js";
import { uniqueToken } from "../model/unique-token.js";
import { ROW } from "../schema.js";
import type { Adapter } from "../transaction/adapters.js";
import { allJQueries, type JQuery } from "./jquery/api.js";

const CACHE_KEY = "data-select2-id";

const followed = new WeakSet<JQuery>();
const separated = new WeakSet<object>();

export const select2: Adapter = {
  install() {
    for (const $ of allJQueries().filter((one) => one.fn.select2 && !followed.has(one))) {
      followed.add($);
      $(document).on("select2:opening", ({ target }) => separateListeners($, target as Element));
    }
  },
  /** Starting an instance destroys the one that is filed under the same key. */
  afterChange({ arrived }) {
    if (!allJQueries().some(($) => $.fn.select2)) return;
    for (const row of arrived) {
      for (const select of findAll(row, `select:not([${CACHE_KEY}])`)) select.setAttribute(CACHE_KEY, uniqueToken());
    }
  },
};

/** An instance that closes removes the listeners on the body that have its id, also those of another. */
function separateListeners($: JQuery, select: Element): void {
  const instance = select.closest(ROW) && ($(select).data("select2") as { id: string } | undefined);
  if (!instance || separated.has(instance)) return;
  separated.add(instance);
  instance.id += `-${uniqueToken()}`;
}
