import { sameName } from "../../keys/index.js";
import { isScalar } from "../model/type-traits.js";
import type { KeyNode } from "../request/key-tree.js";
import type { ControlRole, PostedPair } from "../request/pairs.js";
import type { Stop } from "../walk/causes.js";
import { isEmptyUpload } from "../walk/upload.js";
import type { Walk } from "../walk/walk.js";
import { type Explanation, subjectOf } from "./explanation.js";
import { explainShadowed, explainUncounted, explainUnlisted, rowKeyOf } from "./lists.js";
import { lacksDot, type UnknownNames } from "./names.js";
import { explainObstacle } from "./obstacles.js";
import { explainRejected, explainSurplus } from "./values.js";

const control = (reason: string): Explanation => ({ reason, isControl: true });
const controls: Record<ControlRole, Explanation> = {
  index: control("It lists a row."),
  handler: control("It selects the handler."),
  "checkbox-fallback": control("It is the hidden false of a checked checkbox."),
};
const marker = control("It makes the server read a field in the invariant culture.");
const token = control("It is the antiforgery token.");

/** Puts into words what the walk recorded of a pair that it did not bind. */
export function explainUnbound(walk: Walk, pair: PostedPair, unknown: UnknownNames): Explanation {
  const { name, node, source } = pair;
  if (pair.status === "control" && pair.role) return controls[pair.role];
  const { controlField, readsInvariantMarkers } = walk.rules;
  if (name === controlField?.name) return control(controlField.reason);
  if (sameName(name, "__RequestVerificationToken")) return token;
  if (sameName(name, "__Invariant")) return readsInvariantMarkers ? marker : control("This server ignores it.");
  if (isEmptyUpload(pair) && pair.status !== "invalid") return control("No file was chosen.");
  if (!name) return { reason: "It has no name." };
  if (!node)
    return {
      reason: pair.bare
        ? "It has no equals sign, so the server sees no name."
        : `This server does not bind the model from the ${source}.`,
    };

  const ownStop = walk.stops.get(pair);
  const winner = winnerOver(pair);
  const stop = stopFor(walk, pair);
  if (winner && (!ownStop || ownStop.cause.kind === "later-value")) {
    return explainSurplus(pair, winner, ownStop !== undefined && isScalar(ownStop.context.type, "bool"));
  }
  return stop ? explainStop(walk, pair, stop, unknown) : unknown.explain(pair);
}

function explainStop(walk: Walk, pair: PostedPair, { context, cause }: Stop, unknown: UnknownNames): Explanation {
  const clash = !context.parent && cause.kind !== "rejected" && unknown.clashAt(context);
  if (clash) return clash;
  // Such a name is in no row, however the rows are numbered.
  const rowKey = lacksDot(pair.name) ? undefined : rowKeyOf(pair, context);
  switch (cause.kind) {
    case "rejected":
      return explainRejected(walk, pair, context, cause.message);
    case "rejected-with-others":
    case "later-value":
      return { reason: `Another value of ${subjectOf(walk, context)} is not valid, so the server drops this one too.` };
    case "outside-prefix":
      return unknown.explain(pair);
    case "no-such-name":
      return unknown.explain(pair, context);
    case "plain-value":
      return explainShadowed(walk, pair, context, cause.plain);
    case "gap":
      if (rowKey !== undefined) return explainUncounted(walk, pair, context, cause, rowKey);
      if (pair.node === context.below("Index").node) return { reason: "This server ignores .Index." };
      break;
    case "unlisted":
      if (rowKey !== undefined) return explainUnlisted(walk, pair, context, cause, rowKey);
      break;
    default:
      return explainObstacle(walk, context, cause);
  }
  return context.type.kind === "dictionary"
    ? explainObstacle(walk, context, { kind: "dictionary-style" })
    : unknown.explain(pair, context.key ? context : (walk.page?.context ?? context));
}

/** The pair that was read in this one's place. */
function winnerOver(pair: PostedPair): PostedPair | undefined {
  const entries = [...(pair.node?.entries() ?? []), ...(pair.alias?.entries() ?? [])];
  return entries.map(({ pairs }) => pairs[0]).find((first) => first && first !== pair && first.status !== "unused");
}

/** The pair's own stop, or else the deepest one above its posted name or its rewritten name. */
export function stopFor(walk: Walk, pair: PostedPair): Stop | undefined {
  const ownStop = walk.stops.get(pair);
  if (ownStop) return ownStop;
  const [posted, rewritten] = [nearestStop(walk, pair.node), nearestStop(walk, pair.alias)];
  return rewritten && rewritten.context.depth > (posted?.context.depth ?? -1) ? rewritten : posted;
}

function nearestStop({ stops }: Walk, start: KeyNode | undefined): Stop | undefined {
  let node = start;
  while (node && !stops.get(node)) node = node.parent;
  return node && stops.get(node);
}
