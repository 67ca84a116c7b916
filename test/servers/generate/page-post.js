import { validPost } from "./valid-post.js";

const pageOf = ({ root, classes }) => classes[root.type.name];
const isSimple = ({ kind, element }) => (element?.kind ?? kind) === "file" || kind === "scalar" || kind === "enum";

/** A valid post for some of a page's properties and a handler's parameters. The handler is noted in `options`. */
export function pagePost(random, model, options) {
  const { properties, handlers } = pageOf(model);
  const handler = random.pick(handlers);
  options.method = handler?.verb ?? "post";
  options.handler = handler?.name;
  return [...properties, ...(handler?.parameters ?? [])]
    .filter(() => random.chance(0.7))
    .flatMap(({ name, bindName = name, type }) => {
      const prefix = isSimple(type) || random.chance(0.7) ? bindName : "";
      return validPost(random, { ...model, root: { type } }, { prefix, culture: options.culture, keyed: true });
    });
}

/** Names a page's handler as a request does, and moves the values of a GET to the query. Gives the body's pairs. */
export function addressHandler(random, model, options, pairs) {
  const query = new URLSearchParams(options.query);
  if (pageOf(model).endpoint === "page") {
    const name = random.chance(0.05) ? "Missing" : options.handler;
    if (name && random.chance(0.8)) query.append("handler", random.pick([name, name.toLowerCase()]));
    else if (name) options.route = { ...options.route, handler: name };
    delete options.handler;
  }
  const isGet = options.method === "get";
  for (const [name, value] of isGet ? pairs : []) if (typeof value === "string") query.append(name, value);
  options.query = query.toString();
  return isGet ? [] : pairs;
}
