import { cached } from "../collections/index.js";
import { type Field, formOf } from "../dom/fields.js";
import { rootOf } from "../dom/safe.js";
import type { BoundListElement } from "../list/index.js";
import { type Cell, cellsOf } from "./cells/cell.js";
import { type Culture, cultureNamed } from "./formats/culture.js";
import { ROW } from "./schema.js";
import { formatText, type TextKey, type TextValues } from "./texts.js";

export interface GridElement extends HTMLElement {
  readonly culture: string;
  readonly valueLimit: number;
}

/** Where in a list an element is. */
export interface Place {
  readonly row: HTMLElement;
  /** The column, or undefined outside the cells: on a button, for example. */
  readonly key: string | undefined;
  readonly cell: Cell | undefined;
}

/** A grid and its list as they are on the page. It keeps no state of its own. */
export class Table {
  readonly #cultures = new Map<string, Culture>();

  constructor(
    readonly grid: GridElement,
    readonly list: BoundListElement,
  ) {}

  get culture(): Culture {
    const name = this.grid.culture;
    try {
      return cached(this.#cultures, name.replaceAll("_", "-"), cultureNamed);
    } catch {
      throw new RangeError(`<bound-grid>: "${name}" is not a valid culture. Set culture to a name such as "de-DE".`);
    }
  }

  get form(): HTMLFormElement | null {
    return formOf(this.grid) ?? formOf(this.grid.querySelector("[form]") ?? this.grid);
  }

  get focused(): Element | null {
    return rootOf(this.grid).activeElement;
  }

  /** Undefined outside the live rows of `list`, and in the rows of a list that is nested in it. */
  locate(target: EventTarget | null, list = this.list): Place | undefined {
    const row = target instanceof Element ? target.closest<HTMLElement>(ROW) : null;
    if (!row || !list.rows.includes(row)) return undefined;
    const [key, cell] = [...cellsOf(list, row)].find(([, fields]) => fields.includes(target as Field)) ?? [];
    return { row, key, cell };
  }

  /** The elements in this grid that match, without those of a grid that is nested in a row. */
  findOwn<E extends HTMLElement = HTMLElement>(selector: string): E[] {
    return [...this.grid.querySelectorAll<E>(selector)].filter((found) => found.closest("bound-grid") === this.grid);
  }

  text(key: TextKey, values?: TextValues): string {
    return formatText(this.grid, key, values);
  }

  /** Tells screen readers. */
  announce(key: TextKey, values?: TextValues): void {
    this.list.announce(this.text(key, values));
  }

  announceRow(key: TextKey, position: number): void {
    this.announce(key, { row: position + 1, count: this.list.rows.length });
  }
}
