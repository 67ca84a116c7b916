import { accountFor, accountForRefusal } from "./findings/account.js";
import { nearValueLimit } from "./findings/request.js";
import { emptyModel, inferFromPairs } from "./infer.js";
import { readDescription } from "./model/index.js";
import { upgrade } from "./model/upgrade.js";
import { checkArguments, checkValidators, limitsInForce } from "./options.js";
import { Refusal } from "./refusal.js";
import { fold } from "./request/fold.js";
import { type PostedPair, readRequest } from "./request/pairs.js";
import { allProviders, buildKeyTree } from "./request/providers.js";
import { accountForExpress, expressLimits, parseAsExpress } from "./servers/express.js";
import { rulesFor } from "./servers/index.js";
import type { Trace } from "./trace-types.js";
import { treeOf, treeOfJson } from "./tree.js";
import type { BindOptions, BindResult, Body } from "./types.js";
import { skipAllRules } from "./validation/optional.js";
import { cultureNamed } from "./values/index.js";
import { BindingContext } from "./walk/binding-context.js";
import { Walk } from "./walk/walk.js";

/** Binds a form body as the chosen server would, and accounts for every pair of it. */
export function bind(body: Body, options: BindOptions = {}): BindResult {
  return trace(body, options).result;
}

/** What is known before anything is bound, and so also of a request that is refused. */
type Setting = Omit<Trace, "result" | "tree">;

export function trace(body: Body, options: BindOptions = {}): Trace {
  checkArguments(body, options);
  const rules = rulesFor(options.server);
  const isExpress = options.server === "qs";
  const description = options.model ? upgrade(readDescription(options.model)) : emptyModel(options);
  const setting: Setting = {
    description,
    parameter: options.parameter ?? description.root.name ?? rules.defaultParameter ?? "model",
    limits: limitsInForce(isExpress ? expressLimits : rules.limits, options),
    prefix: "",
    valueCount: 0,
  };
  if (options.model) checkValidators(options, setting.description);
  let pairs: readonly PostedPair[] = [];
  try {
    pairs = readRequest(body, options, rules.decodeBroken);
    const form = pairs.at(-1)?.source === "form" ? pairs : pairs.filter(({ source }) => source === "form");
    setting.valueCount = form.length;
    return isExpress ? traceExpress(pairs, form, options, setting) : traceWalk(pairs, form, options, setting);
  } catch (error) {
    return refused(error, setting, pairs);
  }
}

function traceWalk(
  pairs: readonly PostedPair[],
  form: readonly PostedPair[],
  options: BindOptions,
  setting: Setting,
): Trace {
  const { prefix, handler, method = "post", culture = "en-US", ignore = [], validate = {} } = options;
  const rules = rulesFor(options.server);
  const keys = buildKeyTree(pairs, rules);
  setting.valueCount = rules.countValues(form);
  const inferred = !options.model;
  const model = inferred ? inferFromPairs(pairs, keys, options) : setting.description;
  const { parameter, limits, valueCount } = setting;
  const settings = {
    rules,
    model,
    inferred,
    parameter,
    prefix,
    handler,
    method,
    culture: cultureNamed(culture),
    limits,
    validate,
  };
  const walk = new Walk(settings, pairs, keys);

  const key = rules.prefix(walk);
  const providers = rules.rootProviders?.(model.root) ?? allProviders;
  const root = new BindingContext(undefined, model.root.type, key, "", keys.descend(fold(key)), providers, model.root);
  root.filter = model.root.bind;
  walk.stops.add(keys, root, { kind: "outside-prefix" });
  const settled = { ...setting, description: model, prefix: key };
  try {
    const bound = rules.bindParameter(walk, root, form);
    if (rules.optionalValidation) skipAllRules(walk, rules.optionalValidation);
    const value = bound ?? walk.shapes.defaultOf(root.type);
    const account = accountFor(walk, root, ignore, nearValueLimit(valueCount, limits.valueCount));
    const result = {
      model: value,
      errors: walk.state.errors(),
      valid: walk.state.isValid,
      unchecked: walk.unchecked.list(),
      ...account,
    };
    return { ...settled, result, tree: once(() => treeOf(walk, root, value, result.fields)) };
  } catch (error) {
    return refused(error, settled, pairs, walk, root);
  }
}

function traceExpress(
  pairs: readonly PostedPair[],
  form: readonly PostedPair[],
  options: BindOptions,
  setting: Setting,
): Trace {
  const model = parseAsExpress(form, setting.limits);
  const account = accountForExpress(pairs, form, setting.limits, options);
  const result = { model, errors: {}, valid: true, unchecked: [], ...account };
  return { ...setting, result, tree: once(() => treeOfJson(model, account.fields)) };
}

function refused(
  error: unknown,
  setting: Setting,
  pairs: readonly PostedPair[],
  walk?: Walk,
  root?: BindingContext,
): Trace {
  if (!(error instanceof Refusal)) throw error;
  const { message } = error;
  const outcome = error.outcome === "fails" ? { errors: {}, failure: { message } } : { errors: { "": [message] } };
  const result = {
    model: null,
    ...outcome,
    valid: false,
    unchecked: [],
    ...accountForRefusal(error, pairs, walk, root),
  } as BindResult;
  return { ...setting, result, tree: () => null };
}

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
