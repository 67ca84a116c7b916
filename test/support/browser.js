import puppeteer from "puppeteer-core";
import { launchOptions } from "../../scripts/browsers.mjs";

export { browserName } from "../../scripts/browsers.mjs";

/** Starts the browser under test. `args` are added to its command line. */
export async function launchBrowser({ args = [], lightweight, ...overrides } = {}) {
  const options = await launchOptions({ lightweight });
  return puppeteer.launch({ ...options, ...overrides, args: [...options.args, ...args] });
}
