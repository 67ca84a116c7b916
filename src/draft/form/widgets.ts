// These widgets keep a value of their own, and do not listen to their field's events.
import type { Field } from "../../dom/fields.js";
import { findAll, rootOf } from "../../dom/safe.js";

interface Widgets {
  tomselect?: { sync(): void; options: Record<string, { $order?: number } | undefined> };
  _flatpickr?: { setDate(value: string, fireChange: boolean): void };
}

interface TrixElement extends HTMLElement {
  inputElement?: Element;
  editor?: { loadHTML(html: string): void };
}

interface Editor {
  on(event: string, listener: () => void): void;
}

interface TinyMce extends Editor {
  initialized: boolean;
  isDirty(): boolean;
  getContent(): string;
  load(): void;
}

interface CkEditor extends Editor {
  status: string;
  checkDirty(): boolean;
  resetDirty(): void;
  getData(): string;
  setData(html: string, onLoaded: () => void): void;
}

interface EditorGlobals {
  tinymce?: { get?(id: string): TinyMce | null };
  CKEDITOR?: { instances?: Record<string, CkEditor | undefined> };
}

function editorsOf(field: Element): { tinyMce?: TinyMce | null; ckEditor?: CkEditor } {
  if (!(field instanceof HTMLTextAreaElement)) return {};
  const { tinymce, CKEDITOR } = globalThis as EditorGlobals;
  return { tinyMce: tinymce?.get?.(field.id), ckEditor: CKEDITOR?.instances?.[field.id || field.name] };
}

/** What was typed in the rich-text editor of a textarea. Editors copy that to the textarea only on submit. */
export function editorText(field: Field): string | undefined {
  const { tinyMce, ckEditor } = editorsOf(field);
  if (tinyMce?.initialized && tinyMce.isDirty()) return tinyMce.getContent();
  return ckEditor?.status === "ready" && ckEditor.checkDirty() ? ckEditor.getData() : undefined;
}

/** Editors work in a frame, whose events do not reach the form. `watched` holds those that have the listener. */
export function watchEditors(form: HTMLFormElement, watched: WeakSet<object>, onEdit: () => void): void {
  for (const editor of findAll(form, "textarea").flatMap((field) => Object.values(editorsOf(field)))) {
    if (!editor?.on || watched.has(editor)) continue;
    watched.add(editor);
    for (const event of ["input", "change"]) editor.on(event, onEdit);
  }
}

/** Tom Select moves the chosen options to the end. */
export function optionsInServerOrder(select: HTMLSelectElement & Widgets): HTMLOptionElement[] {
  const options = Array.from(select.options);
  const orderOf = ({ value }: HTMLOptionElement) => select.tomselect?.options[value]?.$order ?? 0;
  return select.tomselect ? options.sort((a, b) => orderOf(a) - orderOf(b)) : options;
}

/** Shows a field's new value in its widget. */
export function updateWidget(field: Field & Widgets): void {
  field.tomselect?.sync();
  field._flatpickr?.setDate(field.value, false);

  const { tinyMce, ckEditor } = editorsOf(field);
  if (tinyMce?.initialized) tinyMce.load();
  if (ckEditor?.status) ckEditor.setData(field.value, () => ckEditor.resetDirty());

  if (field.type === "hidden" && customElements.get("trix-editor")) {
    const trix = findAll<TrixElement>(rootOf(field), "trix-editor").find((one) => one.inputElement === field);
    trix?.editor?.loadHTML(field.value);
  }
}
