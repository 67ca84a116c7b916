import type { PostedPair } from "../request/pairs.js";
import { Provider } from "../request/providers.js";
import type { Json } from "../types.js";
import type { Bound } from "./bind-model.js";
import type { BindingContext } from "./binding-context.js";
import type { Walk } from "./walk.js";

export const isEmptyUpload = ({ file }: PostedPair) => file?.name === "" && file.size === 0;

/** Binds a file, or the files of one name. */
export function bindUpload(walk: Walk, context: BindingContext, current: Json): Bound {
  walk.stop(context, { kind: "no-such-name" });
  const uploads = walk.rules.uploadsFor?.(walk, context) ?? context.node.entry(Provider.files)?.pairs;
  if (!uploads) return undefined;
  if (context.type.kind === "collection") {
    const files = uploads.map((pair, position) =>
      takeFile(walk, context.item(context.type, "", `[${position}]`), pair),
    );
    return Array.isArray(current) ? refill(current, files) : files;
  }
  const [first, ...later] = uploads;
  walk.leave(later, "unused", context, { kind: "later-value" });
  return first && takeFile(walk, context, first);
}

export function takeFile(walk: Walk, context: BindingContext, pair: PostedPair): Json {
  if (!pair.file || isEmptyUpload(pair)) return null;
  walk.take(pair, context);
  return { FileName: pair.file.name, Length: pair.file.size };
}

/** Servers clear a collection that exists and add to it, which is how one without a setter binds. */
export function refill(collection: Json[], items: readonly Json[]): Json[] {
  collection.length = 0;
  for (const item of items) collection.push(item);
  return collection;
}
