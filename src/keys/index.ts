export { idFromName, idStemOf, moveId, sanitizeId } from "./id.js";
export { isNumberKey, isPlaceholder, isPlainKey, isPlainPath, isValidKey, placeholderIn } from "./key.js";
export { formatPath, lastProperty, parsePath, type Segment } from "./path.js";
export { hasPrefix, joinPath, movePath, relativePath, rowKey, sameName } from "./prefix.js";
export {
  lastKey,
  numberedListPath,
  outerRowPath,
  replaceKeys,
  rowPath,
  rowPathsIn,
  templateRowPath,
  withoutEmptyKey,
} from "./rows.js";
export { canonicalPath, endsLike, shapeOf, stepsOf } from "./shape.js";
export { mentionsSomeRow, replaceIds, replacePathTokens, replaceWords, spellAsId } from "./tokens.js";
