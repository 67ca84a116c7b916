import { sameName } from "../../keys/index.js";
import type { TypeReference } from "../model/index.js";
import { isSimple } from "../model/type-traits.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Walk } from "../walk/walk.js";
import type { Explanation } from "./explanation.js";

/** A field that is named like the parameter makes the server take that name for the prefix of all. */
export function explainClash(walk: Walk, root: BindingContext): Explanation | undefined {
  const parameter = walk.nameOf(root);
  const isFixed =
    walk.settings.prefix !== undefined || walk.rules.prefixUse !== undefined || root.target?.bindName !== undefined;
  if (root.key !== parameter || isFixed || !isAccident(walk, root)) return undefined;
  const name = root.node.entriesBelow(root.providers)[0]?.name ?? parameter;
  const what = root.member && root.member.target === root.member.property ? "property" : "parameter";
  const reason = `The field ${name} is named like the ${what} ${parameter}, so the server reads only names with that prefix.`;
  const message = `${reason} Fields without that prefix are not bound.`;
  const fix = `Rename the ${what}, so that no field is called ${parameter}.`;
  return { reason, finding: { code: "prefix-clash", severity: "error", topic: "", message, fix, names: [name] } };
}

function isAccident({ shapes }: Walk, root: BindingContext): boolean {
  const { type, key, node } = root;
  const item = type.kind === "collection" ? type.element : type;
  if (node.firstEntry) return !isSimple(item) && item.kind !== "file" && item.kind !== "unknown";

  const membersOf = (owner: TypeReference) => (owner.kind === "class" ? shapes.of(owner).members : []);
  const postedCount = (owner: TypeReference) => membersOf(owner).filter((member) => root.peek(member).providers).length;
  const clashing = membersOf(type).find(({ postedName }) => sameName(postedName, key));
  // The names below the prefix suit the property of that name at least as well as they suit the model.
  return clashing !== undefined && postedCount(clashing.target.type) >= postedCount(type);
}
