export const CALC = "data-bound-calc";
export const CHECK = "data-bound-check";
export const FORMAT = "data-bound-format";
export const CURRENCY = "data-bound-currency";
export const CULTURE = "data-bound-culture";

export const ROW = "bound-row, [data-bound-row]";
export const DELETED = "data-bound-deleted";
