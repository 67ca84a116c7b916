// The folders, from the lowest layer to the highest. Each imports only from those that are named before it:
//   dom          small helpers on elements, fields and ASP.NET's message markup
//   model        what is known of a tree, a list, a row and the change in progress; no behaviour
//   naming       which attributes hold names and ids, and how they are renamed and renumbered
//   rows         one row: adopting, placing, reading, blanking, soft delete, fillers
//   repair       reading the page: what other code changed, and markup that would lose data
//   view         numbers, texts, buttons, focus and announcements
//   transaction  the order of an edit: read, edit, renumber, render, notify
//   commands     add, remove, move, duplicate, fetch, and setting `value`
//   validation   `bound-validate` and `showErrors`
//   adapters     other libraries: validators, widgets, htmx, Blazor
//   page         listeners on the document
//   elements     the public classes
import "./define.js";

export type { ValidationService } from "./adapters/aspnet-client-validation.js";
export { connectValidation, type JQueryLike } from "./adapters/connect-validation.js";
export type { AddOptions } from "./commands/commands.js";
export type { RowReference } from "./commands/edit-list.js";
export { type HtmlPolicy, setTrustedTypesPolicy } from "./commands/trusted-types.js";
export type { FieldValue } from "./dom/field-values.js";
export { BoundListElement, type RowInput } from "./elements/bound-list.js";
export { BoundObjectElement } from "./elements/bound-object.js";
export { BoundRowElement } from "./elements/bound-row.js";
export {
  BoundChangeEvent,
  BoundErrorEvent,
  BoundReloadEvent,
  BoundRowEvent,
  BoundValidateEvent,
  type RowObject,
  type RowValue,
} from "./events.js";
export type { IndexMode } from "./model/list.js";
export type { ServerErrors } from "./validation/server-errors.js";
export { showErrors } from "./validation/show-errors.js";
