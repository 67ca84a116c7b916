// Widgets that file their state under their field's id, and so write to another row once that id has moved.
import { findAll } from "../../dom/safe.js";
import { idOf } from "../dom/attributes.js";
import type { Adapter } from "../transaction/adapters.js";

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
      ...(hasDatepickers ? findAll(root, ".hasDatepicker").map(idOf) : []),
      // An editor whose row has gone is still registered, and its id still taken.
      ...(tinymce?.get?.() ?? []).map(({ id }) => id),
      ...Object.keys(CKEDITOR?.instances ?? {}),
    ];
  },
};
