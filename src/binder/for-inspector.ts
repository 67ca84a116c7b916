/** All that the inspector uses of the binder. It is not a public entry point. */
export { CSharpSyntaxError, parseCSharp } from "./csharp/index.js";
export { columnOf } from "./findings/explanation.js";
export { inferModel } from "./infer.js";
export { getOwn, isObject, type JsonObject } from "./json.js";
export type * from "./model/index.js";
export { readDescription } from "./model/index.js";
export { pageOf } from "./model/pages.js";
export { typeName } from "./model/type-traits.js";
export { checkArguments } from "./options.js";
export { parsePattern } from "./rules/pattern/parse.js";
export { InvalidPattern } from "./rules/pattern/source.js";
export { trace } from "./trace.js";
export type { Trace, TreeNode } from "./trace-types.js";
export type * from "./types.js";
