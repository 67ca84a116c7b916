import { esbuildPlugin } from "@web/dev-server-esbuild";
import { chromeLauncher } from "@web/test-runner";
import { sendKeysPlugin, sendMousePlugin } from "@web/test-runner-commands/plugins";
import { build } from "esbuild";
import { launchOptions } from "./scripts/browsers.mjs";
import { scriptParts } from "./scripts/parts.mjs";
import { root } from "./scripts/run.mjs";

/** Serves each part's entry as one module. Every test file would otherwise ask for its hundred sources one by one. */
function bundledParts() {
  const entries = new Set(scriptParts.map((part) => `/src/${part}/index.ts`));
  const options = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", write: false };
  return {
    name: "bundled-parts",
    async serve({ path }) {
      if (!entries.has(path)) return undefined;
      const { outputFiles } = await build({ ...options, entryPoints: [`.${path}`] });
      return { body: outputFiles[0].text, type: "js" };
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
  browsers: [chromeLauncher({ launchOptions: await launchOptions() })],
  plugins: [
    bundledParts(),
    esbuildPlugin({ ts: true, target: "es2022", tsconfig: "tsconfig.json" }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
};
