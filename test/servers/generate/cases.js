import { mutations } from "./mutations.js";
import { addressHandler, pagePost } from "./page-post.js";
import { createRandom } from "./random.js";
import { validPost } from "./valid-post.js";

const cultures = ["en-US", "en-US", "en-GB", "de-DE", "fr-FR", "pt-BR", "sv-SE", ""];

/** The request that a seed stands for: a valid post for one of the types, with up to four mutations. */
export function generateCase(seed, server, types, describe) {
  const random = createRandom(seed);
  const type = random.pick(types);
  const options = { culture: random.pick(cultures), parameter: "model" };
  const model = describe(server, type);
  let pairs = server === "pages" ? pagePost(random, model, options) : modelPost(random, server, model, options);
  for (let count = random.below(5); count > 0 && pairs.length; count--) {
    pairs = random.pick(Object.values(mutations))(pairs, random.below(pairs.length), random);
  }

  // Multipart has no way to leave a name empty.
  if (pairs.some(([, value]) => typeof value !== "string")) pairs = pairs.filter(([name]) => name);
  const takeSome = () => {
    const taken = pairs.filter(([, value]) => typeof value === "string" && random.chance(0.25));
    if (random.chance(0.7)) pairs = pairs.filter((pair) => !taken.includes(pair));
    return taken;
  };
  if (random.chance(0.15)) options.query = new URLSearchParams(takeSome()).toString();
  if (random.chance(0.08)) {
    options.route = Object.fromEntries(new Map(takeSome().map((pair) => [pair[0].toUpperCase(), pair])).values());
  }
  if (server === "pages") pairs = addressHandler(random, model, options, pairs);
  if (server === "blazor") pairs.unshift(["_handler", "edit"]);
  const hasFiles = pairs.some(([, value]) => typeof value !== "string");
  return { type, body: hasFiles ? pairs : new URLSearchParams(pairs).toString(), options };
}

/** A valid post for one parameter, whose name and prefix are noted in `options`. */
function modelPost(random, server, model, options) {
  const isMvc = server === "core" || server === "mvc5";
  if (isMvc && random.chance(0.3)) options.parameter = random.pick(["order", "name", "items"]);
  if (server === "blazor") options.parameter = "Model";
  if (server !== "minimal" && random.chance(0.05)) options.prefix = "Form.Input";

  const usesPrefix = random.chance({ minimal: 0.02, blazor: 0.97 }[server] ?? 0.3) || options.prefix;
  const prefix = usesPrefix ? (options.prefix ?? options.parameter) : "";
  return validPost(random, model, { prefix, culture: options.culture, keyed: isMvc || random.chance(0.1) });
}
