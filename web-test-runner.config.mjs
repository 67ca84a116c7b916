import { esbuildPlugin } from "@web/dev-server-esbuild";
import { chromeLauncher } from "@web/test-runner";
import { sendKeysPlugin, sendMousePlugin } from "@web/test-runner-commands/plugins";
import { build } from "esbuild";
import { launchOptions } from "./scripts/browsers.mjs";
import { scriptParts } from "./scripts/parts.mjs";
import { root } from "./scripts/run.mjs";

/** Serves these entries as one module each. Every test file would otherwise ask for hundreds of sources one by one. */
function bundledEntries(entries) {
  const options = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", write: false };
  const bundles = new Map();
  return {
    name: "bundled-entries",
    async serve({ path }) {
      if (!entries.includes(path)) return undefined;
      // This plugin loads axe itself, in a way that a bundle breaks.
      if (!bundles.has(path))
        bundles.set(path, build({ ...options, entryPoints: [`.${path}`], external: ["chai-a11y-axe"] }));
      return { body: (await bundles.get(path)).outputFiles[0].text, type: "js" };
    },
  };
}

export default {
  files: ["test/{list,grid,xlsx,calc,draft,inspector}/**/*.test.js"],
  hostname: "127.0.0.1",
  nodeResolve: { exportConditions: ["browser", "production"] },
  // Tests of focus and keys need their page to be the active one.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  browsers: [chromeLauncher({ launchOptions: await launchOptions({ lightweight: true }) })],
  plugins: [
    bundledEntries([...scriptParts.map((part) => `/src/${part}/index.ts`), "/node_modules/@open-wc/testing/index.js"]),
    esbuildPlugin({ ts: true, target: "es2022", tsconfig: "tsconfig.json" }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
};
