import type { ModelDescription } from "./model/description.js";
import type { BindResult, Json, Limits } from "./types.js";

/** One object, collection or value of the bound graph, or of a row that the server dropped. */
export interface TreeNode {
  /** `Sku`, `[0]`, `[red]`; for the root, the parameter's name. A dropped row shows its posted key. */
  label: string;
  /** As in `Field.path`; empty for the root. Dropped nodes have none. */
  path?: string;
  /** The name that the server looks for, which is also the ModelState key: `order.Lines[a7].Sku`. */
  key: string;
  /** As C# writes it: `List<Line>`, `int?`. */
  type: string;
  /** `value` covers scalars, files and every null. */
  kind: "object" | "list" | "dictionary" | "value";
  /** Only for the kind `value`. */
  value?: Json;
  /** Only the server knows the value. */
  unknown?: true;
  /** A list's children include its dropped rows, where their author expected them. */
  children: TreeNode[];
  errors: string[];
  /** The positions in `fields` of the pairs that are named `key`. */
  fields: number[];
  /** On a row that the server dropped, and on all below it: the reason. */
  dropped?: string;
}

/** What `trace` adds to `bind`'s result, for the inspector. */
export interface Trace {
  result: BindResult;
  /** Built on the first call. Null where the request failed before anything was bound. */
  tree(): TreeNode | null;
  /** The model that was given, or else the inferred one. */
  description: ModelDescription;
  /** The name of the parameter or property that is bound. */
  parameter: string;
  /** The prefix that the server settled on. */
  prefix: string;
  limits: Limits;
  /** What the server counts against `limits.valueCount`. */
  valueCount: number;
}
