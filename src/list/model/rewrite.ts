/** A new value for one attribute. */
export interface Rewrite {
  readonly element: Element;
  readonly attribute: string;
  /** Validators file their state under a field's name, and radios are grouped by it. */
  readonly role: "fieldName" | "radioName" | "other";
  oldValue: string;
  value: string;
}

/** A rewrite that can be used again with any key. */
export interface KeySlot extends Rewrite {
  /** The attribute's text, split where the key stands. */
  readonly parts: string[];
}

/** All that has to be set to give a row another key. */
export interface KeySlots {
  /** The list's path when they were found. It changes when a row around the list is renumbered. */
  readonly listPath: string;
  readonly slots: KeySlot[];
}
