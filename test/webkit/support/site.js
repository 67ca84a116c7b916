import assert from "node:assert/strict";
import { after, afterEach, before, beforeEach } from "node:test";
import { formOf, pageOf } from "../../support/markup.js";
import { startSiteServer } from "../../support/site-server.js";
import { forgetVisit, VISIT_SCRIPT, visitSource } from "../../support/visits.js";
import { startWebKit } from "./driver.js";
import { Tab } from "./webdriver.js";

/** WebDriver reports no errors, so the page notes them. Storage outlives the page. */
function noteErrors() {
  const noteError = (error) => sessionStorage.setItem("test-errors", `${error}`);
  addEventListener("error", (event) => noteError(event.message));
  addEventListener("unhandledrejection", (event) => noteError(event.reason));
}

const PAGES_TO_FILL_CACHE = 6;
const WATCHER = `<script>(${noteErrors})()</script>${VISIT_SCRIPT}`;

/** WebKit on a loopback server, for the tests of one file. An uncaught error in a page fails its test. */
export function useWebKit() {
  let server;
  let webKit;

  const site = {
    /** Serves a form with this content at /form, and opens it. Routes and posts are as in test/support/site.js. */
    async open(content, head, headers = {}) {
      site.routes["/saved"] = pageOf("Saved", WATCHER);
      site.routes["/form"] = (_url, response) => {
        for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
        return pageOf(formOf(typeof content === "function" ? content() : content), WATCHER + head);
      };
      await site.tab.goto(`${site.origin}/form`);
      await site.tab.waitFor(visitSource);
      return site.tab;
    },
    posted: () => site.tab.evaluate(() => [...new FormData(document.forms[0])].map((pair) => pair.join("="))),
    click: (action, at) => site.tab.click(`[data-bound-action=${action}]`, at),
    /** Does what leads to another page, and tells whether that page was "loaded" or "cached". */
    async navigateBy(action) {
      await site.tab.evaluate(forgetVisit);
      await action();
      return site.tab.waitFor(visitSource);
    },
    /** Clicks the button that saves, and gives the pairs that reached the server. */
    async save() {
      await site.navigateBy(() => site.tab.click("#save"));
      return site.posts.at(-1);
    },
    back: () => site.navigateBy(() => site.tab.evaluate(() => setTimeout(() => history.back()))),
    /** Goes back one page, after so many others that WebKit has dropped it from its cache. */
    async backPastTheCache() {
      for (let page = 0; page < PAGES_TO_FILL_CACHE; page++) await site.tab.goto(`${site.origin}/saved?${page}`);
      const goBack = (steps) => setTimeout(() => history.go(-steps));
      return site.navigateBy(() => site.tab.evaluate(goBack, PAGES_TO_FILL_CACHE + 1));
    },
    reload: () => site.navigateBy(() => site.tab.evaluate(() => setTimeout(() => location.reload()))),
  };

  before(async () => {
    server = await startSiteServer(site);
    webKit = await startWebKit();
    site.tab = new Tab(webKit.session);
  });
  beforeEach(() => server.reset());
  afterEach(async () => {
    // Leaving the form first lets it store what it would, so that nothing is left for the next test.
    await site.tab.goto(`${site.origin}/saved?end`);
    const errors = await site.tab.evaluate(() => {
      const noted = sessionStorage.getItem("test-errors");
      sessionStorage.clear();
      localStorage.clear();
      return noted;
    });
    assert.equal(errors, null);
  });
  after(async () => {
    server?.close();
    await webKit?.close();
  });
  return site;
}
