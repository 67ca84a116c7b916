import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { launchBrowser } from "./browser.js";

/** A browser that starts when it is first needed, and closes after the tests around this call. */
function useBrowser(launch) {
  let started;
  after(async () => (await started)?.close());
  return () => {
    started ??= launchBrowser(launch);
    return started;
  };
}

/** One browser serves all test files of this process. They run one after another. */
const sharedBrowser = useBrowser({ lightweight: true });

/**
 * Opens pages for the tests of one file. After each test it closes them, and fails the test if one of them threw.
 * With launch options, the file gets a browser of its own.
 */
export function usePages(launch) {
  const getBrowser = launch ? useBrowser(launch) : sharedBrowser;
  const toClose = [];
  const errors = [];

  afterEach(async () => {
    for (const opened of toClose.splice(0)) {
      if (!opened.isClosed?.()) await opened.close();
    }
    assert.deepEqual(errors.splice(0), []);
  });

  return {
    errors,
    getBrowser,
    /** An isolated page has cookies and storage of its own. */
    async open({ isolated = false } = {}) {
      const browser = await getBrowser();
      const context = isolated ? await browser.createBrowserContext() : browser;
      const page = await context.newPage();
      toClose.push(isolated ? context : page);
      page.on("pageerror", (error) => errors.push(error.message));
      return page;
    },
  };
}
