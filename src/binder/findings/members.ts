import { joinPath, parsePath, relativePath, sameName } from "../../keys/index.js";
import { isUpload } from "../model/type-traits.js";
import type { PostedPair } from "../request/pairs.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Member } from "../walk/shapes.js";
import type { Walk } from "../walk/walk.js";
import type { Diagnosis } from "./explanation.js";

interface Mismatch {
  readonly reason: string;
  readonly diagnosis: Diagnosis;
}

/** Explains a name that does mean a member of the model, though not in the way that the server reads that member. */
export function explainMember(walk: Walk, pair: PostedPair, context: BindingContext): Mismatch | undefined {
  const { type, key } = context;
  if (pair.file && isUpload(type) && pair.node !== context.node && key) {
    const reason = `${key} takes only files with exactly that name, without an index.`;
    return mismatch(pair, reason, `Name it ${key}.`);
  }
  const inOtherSource = context.member && otherSource(pair, context.member, key);
  if (inOtherSource || type.kind !== "class") return inOtherSource;

  const rest = relativePath(pair.name, key) ?? "";
  const wanted = parsePath(rest)[0]?.text ?? "";
  const { members, description } = walk.shapes.of(type);
  const unseen = description.unseen?.find(({ name }) => sameName(name, wanted));
  if (unseen) {
    const reason = `${unseen.name} is ${unseen.reason === "field" ? "a C# field" : "not public"}, and servers bind only public properties.`;
    return mismatch(pair, reason, `Make ${unseen.name} a public property with { get; set; }.`);
  }

  const member = members.find(
    ({ postedName, property }) => sameName(postedName, wanted) || sameName(property.name, wanted),
  );
  if (!member || !rest.startsWith(wanted)) return undefined;
  const proper = joinPath(key, member.postedName) + rest.slice(wanted.length);
  const reason = `An attribute gives ${member.property.name} the name ${member.postedName}.`;
  const isRenamed = !sameName(member.postedName, wanted) && !member.postedName.startsWith("[");
  return otherSource(pair, member, proper) ?? (isRenamed ? mismatch(pair, reason, `Name it ${proper}.`) : undefined);
}

function otherSource(pair: PostedPair, { providers, property, target }: Member, proper: string): Mismatch | undefined {
  if (providers === undefined || target.source === pair.source) return undefined;
  const reason = `${property.name} is bound only from the ${target.source}.`;
  const fix = `Send it in the ${target.source} as ${proper}, or remove the [From…] attribute of ${property.name}.`;
  return mismatch(pair, reason, fix, { code: "excluded-field", severity: "warning" });
}

function mismatch(
  { name }: PostedPair,
  reason: string,
  fix: string,
  kind?: Pick<Diagnosis, "code" | "severity">,
): Mismatch {
  return { reason, diagnosis: { severity: "error", message: `${name} is not bound. ${reason}`, fix, ...kind } };
}
