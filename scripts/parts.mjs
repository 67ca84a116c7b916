import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./run.mjs";

const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The parts that the package exports. Each is a folder of `src`, and has a script file `dist/bound-<part>.js`. */
export const scriptParts = Object.values(exports)
  .flatMap((entry) => /^\.\/dist\/esm\/(\w+)\//.exec(entry.default)?.[1] ?? [])
  .filter((part) => existsSync(join(root, "src", part, "index.ts")));
