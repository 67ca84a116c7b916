import { describe } from "node:test";
import { useSite } from "../../../../e2e/demo/site.js";
import { startSite } from "../../app.js";
import { checkEditors } from "./editors.js";
import { checkGrid } from "./grid.js";
import { checkInspector } from "./inspector.js";
import { checkLimits } from "./limits.js";
import { checkLists } from "./lists.js";
import { checkMistakes } from "./mistakes.js";
import { checkScripts } from "./scripts.js";

const checks = {
  "a grid": checkGrid,
  "lists with the author's markup": checkLists,
  "editors from the model": checkEditors,
  "[BoundRows]": checkLimits,
  "<bound-scripts>": checkScripts,
  "<bound-inspector>": checkInspector,
  "a wrong use": checkMistakes,
};

/** @param installed Gives the app's `command` and `folder`. */
export function checkApp(installed) {
  async function start(environment, ...settings) {
    const { command, folder } = await installed();
    const args = ["--urls", "http://127.0.0.1:0", "--environment", environment, ...settings];
    return startSite(command[0], [...command.slice(1), ...args], folder);
  }

  const site = useSite(() => start("Development"));
  for (const [name, check] of Object.entries(checks)) describe(name, () => check(site, start));
}
