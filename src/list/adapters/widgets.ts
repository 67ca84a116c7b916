// Widgets that file their state under their field's id, and so write to another row once that id has moved.
import { findAll } from "../../dom/safe.js";
import { idOf } from "../dom/attributes.js";
import type { Adapter } from "../transaction/adapters.js";
import { allJQueries } from "./jquery/api.js";

interface Editors {
  tinymce?: { get?(): { id: string }[] };
  CKEDITOR?: { instances?: object };
}

export const widgets: Adapter = {
  rememberedIds({ root }) {
    const { tinymce, CKEDITOR } = globalThis as Editors;
    // jQuery UI adds this element with its first datepicker, and looking for it costs nothing in a long list.
    const hasDatepickers = !!document.getElementById("ui-datepicker-div");
    return [
      ...(hasDatepickers ? findAll(root, ".hasDatepicker").flatMap(datepickerIds) : []),
      // An editor whose row has gone is still registered, and its id still taken.
      ...(tinymce?.get?.() ?? []).map(({ id }) => id),
      ...Object.keys(CKEDITOR?.instances ?? {}),
    ];
  },
};

const ID_SELECTOR = /(?<=#)[\w-]+/g;

/** A datepicker also writes to the field that its `altField` selects. */
function datepickerIds(field: Element): string[] {
  const states = allJQueries().map(
    ($) => $.data(field, "datepicker") as { settings?: { altField?: unknown } } | undefined,
  );
  const selector = states.find(Boolean)?.settings?.altField;
  return [idOf(field), ...((typeof selector === "string" && selector.match(ID_SELECTOR)) || [])];
}
