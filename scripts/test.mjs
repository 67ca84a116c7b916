// Runs the named suites side by side: `node scripts/test.mjs [--firefox] node browser e2e webkit package servers`.
import { parseArgs } from "node:util";
import { JOBS_AT_ONCE, runJobs } from "./jobs.mjs";
import { commandPath, filesIn } from "./run.mjs";

const { values, positionals: asked } = parseArgs({ options: { firefox: { type: "boolean" } }, allowPositionals: true });
if (values.firefox) process.env.TEST_BROWSER = "firefox";

const NODE_TEST = ["--import", "tsx", "--test-reporter=spec"];
const testsIn = (...folders) => folders.flatMap((folder) => filesIn(folder, ".test.js"));

const inOneProcess = (files) => [...NODE_TEST, "test/support/run-together.js", ...files];
const inOwnProcesses = (files) => [...NODE_TEST, "--test", "--test-concurrency=1", ...files];

/** Deals the files out as cards are dealt, so that the slow files of one part do not all land in one group. */
function dealIntoGroups(files, count) {
  const groups = Array.from({ length: count }, (_, group) => files.filter((_, at) => at % count === group));
  return groups.filter((group) => group.length);
}

// These are imported late: the choice of the browser is read on import.
const installBrowser = async () =>
  (await (await import("./browsers.mjs")).launchOptions({ lightweight: true })).executablePath;
const installWebKit = async () => (await import("./webkit.mjs")).findOrInstallWebKit().browser;

/** Each suite's commands, and what installs its browser. The slowest come first, so that all end at about one time. */
const suites = {
  servers: { install: installBrowser, commands: [inOwnProcesses(testsIn("test/servers"))] },
  package: { commands: [inOwnProcesses(testsIn("test/package"))] },
  webkit: { install: installWebKit, commands: [inOwnProcesses(testsIn("test/webkit"))] },
  browser: { install: installBrowser, commands: [[commandPath("@web/test-runner", "wtr")]] },
  node: { commands: [inOneProcess(testsIn("test/keys", "test/binder", "test/structure"))] },
  e2e: { install: installBrowser, commands: dealIntoGroups(testsIn("test/e2e"), JOBS_AT_ONCE).map(inOneProcess) },
};

function jobsOf(name) {
  const { commands } = suites[name];
  return commands.map((args, at) => ({
    name: commands.length > 1 ? `${name} ${at + 1} of ${commands.length}` : name,
    args,
  }));
}

async function main() {
  const known = Object.keys(suites);
  if (!asked.length || asked.some((name) => !known.includes(name))) {
    throw new Error(`Name one or more of these suites: ${known.join(", ")}.`);
  }
  const chosen = known.filter((name) => asked.includes(name));
  for (const install of new Set(chosen.flatMap((name) => suites[name].install ?? []))) {
    console.log(`Browser: ${await install()}`);
  }
  const failed = await runJobs(chosen.flatMap(jobsOf));
  if (failed.length) throw new Error(`Failed suites: ${failed.join(", ")}`);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
