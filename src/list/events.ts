import type { FieldValue } from "./dom/field-values.js";

/** A row as plain data. Nested objects and lists nest here too. */
export interface RowObject {
  [name: string]: FieldValue | RowObject | RowValue[];
}
/** In a list of scalars, a row is the value of its one field. */
export type RowValue = RowObject | FieldValue | RowValue[];

/** The button behind an edit, or null for a call from code. */
export type Trigger = HTMLElement | null;

export interface RowEventInit {
  row: HTMLElement;
  from: number | null;
  to: number | null;
  trigger: Trigger;
}

export type RowEdit = "add" | "remove" | "move";

/** `bound-add`, `bound-remove`, `bound-move`, and the cancelable `bound-before-…` of each. */
export class BoundRowEvent extends Event implements RowEventInit {
  declare readonly row: HTMLElement;
  /** The position among the live rows before the edit. Null for an added row. */
  declare readonly from: number | null;
  /** The position after the edit. Null for a removed row. */
  declare readonly to: number | null;
  declare readonly trigger: Trigger;

  constructor(type: `bound-${"before-" | ""}${RowEdit}`, init: RowEventInit) {
    super(type, { bubbles: true, cancelable: type.includes("before") });
    this.row = init.row;
    this.from = init.from;
    this.to = init.to;
    this.trigger = init.trigger;
  }
}

type Renamed = Map<string, string>;

export class BoundChangeEvent extends Event {
  #renamed: Renamed | (() => Renamed);

  /** @param renamed The map, or a function that builds it: it is long in a long list, and few listeners read it. */
  constructor(renamed: Renamed | (() => Renamed)) {
    super("bound-change", { bubbles: true });
    this.#renamed = renamed;
  }

  /** Old field names to new. */
  get renamed(): Renamed {
    if (typeof this.#renamed === "function") this.#renamed = this.#renamed();
    return this.#renamed;
  }
}

/** Other code has rewritten the list in place, and the list has started again from the new markup. */
export class BoundReloadEvent extends Event {
  constructor() {
    super("bound-reload", { bubbles: true });
  }
}

export class BoundValidateEvent extends Event {
  /** @param addError Takes a path relative to the list, by position in `value`: `[1].Qty`, or empty. */
  constructor(
    readonly value: RowValue[],
    readonly addError: (path: string, message: string) => void,
  ) {
    super("bound-validate", { bubbles: true });
  }
}

export class BoundErrorEvent extends Event {
  constructor(readonly error: Error) {
    super("bound-error", { bubbles: true });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    "bound-before-add": BoundRowEvent;
    "bound-before-remove": BoundRowEvent;
    "bound-before-move": BoundRowEvent;
    "bound-add": BoundRowEvent;
    "bound-remove": BoundRowEvent;
    "bound-move": BoundRowEvent;
    "bound-change": BoundChangeEvent;
    "bound-reload": BoundReloadEvent;
    "bound-validate": BoundValidateEvent;
    "bound-error": BoundErrorEvent;
  }
}
