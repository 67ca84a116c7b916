import { esbuildPlugin } from "@web/dev-server-esbuild";
import { chromeLauncher } from "@web/test-runner";
import { sendKeysPlugin, sendMousePlugin } from "@web/test-runner-commands/plugins";
import { launchOptions } from "./scripts/browsers.mjs";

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
    esbuildPlugin({ ts: true, target: "es2022", tsconfig: "tsconfig.json" }),
    sendKeysPlugin(),
    sendMousePlugin(),
  ],
};
