// Widgets that file their state under their field's id, and so write to another row once that id has moved.
import { idOf } from "../dom/attributes.js";
import type { Adapter } from "../transaction/adapters.js";

interface Editors {
  tinymce?: { get?(): { id: string }[] };
  CKEDITOR?: { instances?: object };
}

export const widgets: Adapter = {
  rememberedIds({ root }) {
    const { tinymce, CKEDITOR } = globalThis as Editors;
    return [
      ...Array.from(root.getElementsByClassName("hasDatepicker"), idOf),
      // An editor whose row has gone is still registered, and its id still taken.
      ...(tinymce?.get?.() ?? []).map(({ id }) => id),
      ...Object.keys(CKEDITOR?.instances ?? {}),
    ];
  },
};
