export type { Conversion, Failure, Scalar } from "./conversion.js";
export { convert, defaultValue, type ValueContext } from "./convert.js";
export { type Culture, cultureNamed, invariantCulture } from "./culture.js";
export type { ValueServer } from "./dialects.js";
export { isBlank } from "./text.js";
