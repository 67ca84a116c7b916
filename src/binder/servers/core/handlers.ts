import { sameName } from "../../../keys/index.js";
import type { Handler } from "../../model/index.js";
import { fold } from "../../request/fold.js";
import { Provider } from "../../request/providers.js";
import type { BindingContext } from "../../walk/binding-context.js";
import type { Shape } from "../../walk/shapes.js";
import type { Walk } from "../../walk/walk.js";

/** The page's handler or the controller's action that the request runs. */
export function selectHandler(walk: Walk, context: BindingContext, shape: Shape): Handler | undefined {
  const { endpoint, handlers = [] } = shape.description;
  const candidates = handlers.filter(({ verb }) => verb === undefined || verb === walk.settings.method);
  const asked =
    endpoint === "page"
      ? nameInRequest(walk, "handler", Provider.route | Provider.query)
      : nameInRequest(walk, "action", Provider.route);
  const wanted = walk.settings.handler ?? asked;

  const named = candidates.filter(({ name, method }) => wanted && (sameName(name ?? "", wanted) || method === wanted));
  if (named.length) return preferred(named)[0];
  if (wanted && handlers.length)
    walk.observations.push({ kind: "unknown-handler", context, pairs: [], detail: wanted });
  if (endpoint === "page") return candidates.find(({ name }) => name === undefined);

  const [action, another] = preferred(candidates);
  if (!wanted && !another) return action;
  if (action)
    walk.unchecked.add(
      `The parameters of an action of ${shape.name}`,
      "Set the handler option or attribute to the action's name.",
    );
  return undefined;
}

/** An action with `[HttpPost]` goes before one that takes any request. */
function preferred(handlers: readonly Handler[]): readonly Handler[] {
  return handlers.some(({ verb }) => verb) ? handlers.filter(({ verb }) => verb) : handlers;
}

function nameInRequest(walk: Walk, key: string, providers: number): string | undefined {
  const pair = walk.root.descend(fold(key)).entry(providers)?.pairs[0];
  if (pair) walk.control(pair, "handler");
  return pair?.value;
}
