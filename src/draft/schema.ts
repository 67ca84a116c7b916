export const DRAFT = "bound-draft";
export const LIST = "bound-list";
export const OBJECT = "bound-object";
export const ROW = "bound-row,[data-bound-row]";

// Written by the page's author.
export const ACTION = "data-bound-action";
export const PRIVATE = "data-bound-private";
export const RECORD_ID = "data-bound-id";
export const REPORT = "data-bound-draft-report";
export const SAY = "data-bound-say-";

// Written by the draft.
export const CHANGED = "data-bound-changed";
export const DIRTY = "dirty";
/** No server renders this, so a morph takes it away. */
export const STARTED = "data-bound-draft-started";
export const FILES_NOTE = "data-bound-draft-files";

// The markers of the other parts.
export const CALC = "data-bound-calc";
export const DELETED = "data-bound-deleted";
export const FILLER = "data-bound-filler";
export const INDEX = "data-bound-index";
