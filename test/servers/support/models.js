import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const modelsFolder = fileURLToPath(new URL("../models", import.meta.url));

/** The host that serves a server. All but MVC 5 share one. */
export const projectOf = (server) => (server === "mvc5" ? "mvc5" : "core");

/** The C# files that a server's host compiles: those in the folder, and those in its `core` or `mvc5` subfolder. */
export function modelSources(server, folder = modelsFolder) {
  return [folder, join(folder, projectOf(server))].filter(existsSync).flatMap((parent) =>
    readdirSync(parent)
      .filter((file) => file.endsWith(".cs"))
      .sort()
      .map((file) => readFileSync(join(parent, file), "utf8")),
  );
}
