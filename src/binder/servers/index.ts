import type { Server } from "../types.js";
import type { ServerRules } from "../walk/server-rules.js";
import { core } from "./core/index.js";
import { blazor } from "./mapper/blazor.js";
import { minimal } from "./mapper/minimal.js";
import { mvc5 } from "./mvc5/index.js";

/** Express has no binder, so where a model is wanted for it, that is read as ASP.NET Core would read it. */
export function rulesFor(server: Server = "core"): ServerRules {
  return { core, mvc5, minimal, blazor, qs: core }[server];
}
