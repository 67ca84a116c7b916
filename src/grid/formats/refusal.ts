/** Why a text cannot go into a cell. Each cause is also the key of its message. */
export interface Refusal {
  readonly cause:
    | "not-number"
    | "not-date"
    | "ambiguous"
    | "no-option"
    | "not-yes-no"
    | "too-long"
    | "unreadable"
    | "unfit"
    | "no-result";
}

/** Turns a text into the value that an `<input>` of that type holds. */
export type Reader = (text: string) => string | Refusal;
