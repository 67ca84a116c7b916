export const LIST = "bound-list";
export const OBJECT = "bound-object";

export const ACTION = "data-bound-action";
export const CONFIRM = "data-bound-confirm";
export const COPY = "data-bound-copy";
export const EMPTY = "data-bound-empty";
export const FOR = "data-bound-for";
export const IGNORE = "data-bound-ignore";
export const INDEX = "data-bound-index";
export const LABEL = "data-bound-label";
export const NUMBER = "data-bound-number";
export const SAY = "data-bound-say-";
export const TEXT = "data-bound-text";

// Written by the list. They are attributes so that a copy of the page, such as Turbo's cache, keeps them.
export const AT_LIMIT = "data-bound-at-limit";
export const DELETED = "data-bound-deleted";
export const FILLER = "data-bound-filler";
/** On a template that the list made from a row. */
export const MADE = "data-bound-made";
export const MESSAGE = "data-bound-message";
export const NEW = "data-bound-new";
/** The server never renders it, so its removal from a list or a row shows that other code has morphed that. */
export const READY = "data-bound-ready";
export const STATUS = "data-bound-status";
export const SUSPENDED = "data-bound-suspended";

export const ROW = "bound-row,[data-bound-row]";
export const CONTAINER = `${LIST},${OBJECT}`;
/** What decides the prefix of the names inside it. */
export const SCOPE = `${ROW},${OBJECT},[${IGNORE}]`;
/** What is inside one of these does not belong to the list or row around it. */
export const BOUNDARY = `${ROW},${LIST},[${IGNORE}]`;
export const MARKER = `[${ACTION}],[${EMPTY}],[${INDEX}],[${LABEL}],[${NUMBER}],[${TEXT}]`;

// ASP.NET's own markup.
export const ANTIFORGERY = "__RequestVerificationToken";
export const INDEX_PROPERTY = "Index";
export const INVARIANT = "__Invariant";
export const MESSAGE_FOR = "data-valmsg-for";
export const HAS_RULES = "data-val";
export const FIELD_ERROR = "input-validation-error";
export const MESSAGE_ERROR = "field-validation-error";
export const MESSAGE_VALID = "field-validation-valid";
export const SUMMARY_ERROR = "validation-summary-errors";
export const SUMMARY_VALID = "validation-summary-valid";
