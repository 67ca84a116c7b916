// Runs the test files named on the command line in this one process, one after another, each as a suite.
// Node 20's runner starts a process for each file, and loading the sources and a browser takes longer than most files.
import { AsyncResource } from "node:async_hooks";
import { after, describe } from "node:test";
import { pathToFileURL } from "node:url";
// Imported here, so that the shared browser closes after the last file and not after the first.
import "./pages.js";

const environment = { ...process.env };

/** A test may set the time zone, for example. */
function restoreEnvironment() {
  for (const name of Object.keys(process.env)) {
    if (!(name in environment)) delete process.env[name];
  }
  Object.assign(process.env, environment);
}

// Node gives a test to the suite in whose async context it is declared. Two files that waited for one import would
// both run in the context of the first, so each file is loaded after the one before, in the context of its own suite.
let previous = Promise.resolve();
for (const file of process.argv.slice(2)) {
  describe(file, () => {
    after(restoreEnvironment);
    const loaded = previous.then(AsyncResource.bind(() => import(pathToFileURL(file))));
    // A file that cannot be loaded fails its own suite only.
    previous = loaded.catch(() => {});
    return loaded;
  });
}
