// The attributes that the grid reads and writes.
export const ROW = "bound-row, [data-bound-row]";
export const ACTION = "data-bound-action";
export const SORT = "data-bound-sort";
export const HANDLE = "data-bound-handle";
export const PROBLEMS = "data-bound-problems";
export const DELETED = "data-bound-deleted";
export const CALCULATED = "data-bound-calc";

export const SELECTED = "data-bound-selected";
export const REFUSED = "data-bound-refused";
export const NOTE = "data-bound-note";
export const DRAGGING = "data-bound-dragging";
export const DROP_TARGET = "data-bound-drop-target";
