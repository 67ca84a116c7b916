import type { Refusal } from "../refusal.js";
import { isIgnored, type PostedPair } from "../request/pairs.js";
import type { BindResult, Field } from "../types.js";
import type { BindingContext } from "../walk/binding-context.js";
import type { Walk } from "../walk/walk.js";
import { type DraftFinding, Findings } from "./explanation.js";
import { modelNotes } from "./model-notes.js";
import { UnknownNames } from "./names.js";
import { findingAbout } from "./observations.js";
import { assumedDictionaries, staleMarkers, unusedPrefix, unvalidatedValues } from "./request.js";
import { explainUnbound } from "./unbound.js";

export type Account = Pick<BindResult, "fields" | "findings">;

/** Accounts for every pair of a request that the server went through with. */
export function accountFor(
  walk: Walk,
  root: BindingContext,
  ignore: readonly string[],
  others: readonly DraftFinding[],
): Account {
  const findings = new Findings();
  const unknown = new UnknownNames(walk, root);
  const fields = walk.pairs.map((pair): Field => {
    const { name, value, source, status, path } = pair;
    if (status === "bound") return { name, value, source, status, path };
    if (status === "unused" && isIgnored(name, ignore)) {
      return { name, value, source, status, reason: "It is meant for another parameter." };
    }
    const { reason, finding, isControl } = explainUnbound(walk, pair, unknown);
    if (finding) findings.add(finding, name);
    return { name, value, source, status: isControl ? "control" : status, reason };
  });

  for (const observation of walk.observations) findings.add(findingAbout(walk, observation));
  const checks = [unusedPrefix, staleMarkers, unvalidatedValues, assumedDictionaries, modelNotes];
  for (const finding of [...others, ...checks.flatMap((check) => check(walk, root))]) findings.add(finding);
  return { fields, findings: findings.worstFirst() };
}

/** Accounts for a request of which nothing is bound. `walk` is how far the server got. */
export function accountForRefusal(
  refusal: Refusal,
  pairs: readonly PostedPair[],
  walk?: Walk,
  root?: BindingContext,
): Account {
  const { code, message, fix, names, outcome } = refusal;
  const findings = new Findings();
  const consequence =
    outcome === "fails"
      ? "The request fails."
      : "Nothing is bound. If the action checks the antiforgery token, the answer is a 400.";
  findings.add({ code, severity: "error", topic: "", names, fix, message: `${consequence} ${message}` });

  const fields = pairs.map((pair): Field => {
    const { name, value, source, status } = pair;
    if (status !== "invalid" || !walk || !root) return { name, value, source, status: "unused", reason: consequence };
    const { reason, finding } = explainUnbound(walk, pair, new UnknownNames(walk, root));
    if (finding) findings.add(finding, name);
    return { name, value, source, status, reason };
  });
  return { fields, findings: findings.worstFirst() };
}
