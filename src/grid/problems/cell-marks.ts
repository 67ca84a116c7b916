import type { Field } from "../../dom/fields.js";
import type { Cell } from "../cells/cell.js";
import { DELETED, NOTE, REFUSED, ROW } from "../schema.js";
import type { Finding } from "./problem.js";

/** Says that a cell does not hold the text that was meant for it. */
export interface Mark extends Finding {
  readonly field: Field;
}

interface ShownMark {
  readonly mark: Mark;
  readonly cell: Cell;
  readonly note: HTMLElement;
  /** The value of `aria-invalid` that the page wants for the cell. */
  ariaInvalid: string | null;
}

/** The marks on cells. A mark stays with its row when that is removed, and counts again if the row comes back. */
export class CellMarks {
  readonly #shown = new Map<Field, ShownMark>();
  readonly #idPrefix = `bound-note-${Math.random().toString(36).slice(2)}`;
  #notesMade = 0;

  /** Validators set `aria-invalid="false"` on each field that passes their rules, as a marked cell's default does. */
  readonly #keepInvalid = new MutationObserver((records) => {
    for (const { target } of records) {
      const field = target as Field;
      const shown = this.#shown.get(field);
      if (!shown || field.getAttribute("aria-invalid") === "true") continue;
      shown.ariaInvalid = field.getAttribute("aria-invalid");
      field.setAttribute("aria-invalid", "true");
    }
  });

  /** The marks in live rows, in the order in which they were made. */
  get open(): Mark[] {
    const marks = [...this.#shown.values()].map(({ mark }) => mark);
    return marks.filter(({ field }) => field.isConnected && !field.closest(`[${DELETED}]`));
  }

  get(cell: Cell): Mark | undefined {
    return this.#shown.get(cell[0])?.mark;
  }

  set(cell: Cell, mark: Mark | undefined): void {
    this.remove(cell[0]);
    if (mark) this.#show(cell, mark);
  }

  remove(firstField: Field): void {
    const shown = this.#shown.get(firstField);
    if (!shown) return;
    this.#shown.delete(firstField);
    shown.note.remove();
    for (const field of shown.cell) {
      const otherIds = descriptionIds(field).filter((id) => id !== shown.note.id);
      field.removeAttribute(REFUSED);
      setOrRemove(field, "aria-invalid", shown.ariaInvalid);
      setOrRemove(field, "aria-describedby", otherIds.join(" "));
    }
  }

  /** Takes over a mark that was copied along with the page, as it is when Turbo restores one. */
  adopt(note: HTMLElement): void {
    const described = note.closest(ROW)?.querySelectorAll<Field>(`[aria-describedby~="${note.id}"]`) ?? [];
    const [field, ...others] = described;
    if (!field) return;
    const mark = { field, problem: { row: 0, column: "", message: note.textContent ?? "" } };
    this.#shown.set(field, { mark, cell: [field, ...others], note, ariaInvalid: null });
  }

  clear(): void {
    for (const field of this.#shown.keys()) this.remove(field);
    this.#keepInvalid.disconnect();
  }

  #show(cell: Cell, mark: Mark): void {
    const note = document.createElement("span");
    note.id = `${this.#idPrefix}-${++this.#notesMade}`;
    note.textContent = mark.problem.message;
    note.toggleAttribute(NOTE, true);
    // Inside a label, the note would become part of the field's name.
    const last = cell.at(-1) ?? cell[0];
    (last.closest("label") ?? last).after(note);

    this.#shown.set(cell[0], { mark, cell, note, ariaInvalid: cell[0].getAttribute("aria-invalid") });
    for (const field of cell) {
      field.toggleAttribute(REFUSED, true);
      field.setAttribute("aria-invalid", "true");
      field.setAttribute("aria-describedby", [...descriptionIds(field), note.id].join(" "));
    }
    this.#keepInvalid.observe(cell[0], { attributeFilter: ["aria-invalid"] });
  }
}

function descriptionIds(field: Field): string[] {
  return (field.getAttribute("aria-describedby") ?? "").split(" ").filter(Boolean);
}

function setOrRemove(field: Field, name: string, value: string | null): void {
  if (value) field.setAttribute(name, value);
  else field.removeAttribute(name);
}
