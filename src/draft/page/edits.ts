import { isField } from "../../dom/fields.js";
import { listen, rootOf } from "../../dom/safe.js";
import type { FormReader } from "../form/reader.js";
import { watchEditors } from "../form/widgets.js";

const holdsElement = (nodes: NodeList) => Array.from(nodes).some((node) => node instanceof Element);

/** Calls `onEdit` whenever the form may have changed. It runs on each keystroke, so it must be quick. */
export function watchEdits(reader: FormReader, onEdit: () => void, signal: AbortSignal): void {
  const { form, kinds } = reader;
  const handleEvent = ({ type, target }: Event) => {
    const isPlainEdit = type === "input" && isField(target) && !kinds.checkMarkup(target);
    if (!isPlainEdit) reader.forget();
    onEdit();
  };
  // On the root, since fields and lists may stand outside their form.
  for (const type of ["input", "change", "reset", "bound-change"]) {
    listen(rootOf(form), type, handleEvent, { capture: true, signal });
  }

  // A picker may set a text field with no event but jQuery's, and leave no trace in the DOM.
  for (const type of ["click", "keyup"]) listen(rootOf(form), type, onEdit, { capture: true, signal });

  const watched = new WeakSet<object>();
  const findEditors = () => watchEditors(form, watched, () => signal.aborted || onEdit());
  findEditors();

  // Widgets set hidden fields and options without native events. That changes the DOM, as does an editor that starts.
  const observer = new MutationObserver((records) => {
    if (records.some(({ addedNodes, removedNodes }) => holdsElement(addedNodes) || holdsElement(removedNodes))) {
      reader.forget();
      findEditors();
    }
    onEdit();
  });
  observer.observe(form, { subtree: true, childList: true, attributeFilter: ["value"] });
  signal.addEventListener("abort", () => observer.disconnect());
}
