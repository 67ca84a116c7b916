import { after, before, beforeEach } from "node:test";
import { usePages } from "./pages.js";
import { startSiteServer } from "./site-server.js";

export { formOf, LIST_SCRIPT, pageOf, script } from "./markup.js";

/**
 * Gives each test of the file a fresh page on a loopback server, and fails it on an uncaught error there.
 * A route is HTML, or a function of the URL and the response that gives HTML.
 * `launch` holds Puppeteer's launch options, for a file that needs a browser of its own.
 */
export function useSite(launch) {
  const pages = usePages(launch);
  const site = {
    errors: pages.errors,
    /** Serves `html` at /form, and opens it. */
    async open(html, headers = {}) {
      site.routes["/form"] = (_url, response) => {
        for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
        return html;
      };
      await site.page.goto(`${site.origin}/form`);
      return site.page;
    },
    posted: () => site.page.evaluate(() => [...new FormData(document.forms[0])].map((pair) => pair.join("="))),
    /** Clicks the button that saves, and gives the pairs that reached the server. */
    async save() {
      await Promise.all([site.page.waitForNavigation(), site.page.click("#save")]);
      return site.posts.at(-1);
    },
    click: async (action, at = 0) => (await site.page.$$(`[data-bound-action=${action}]`))[at].click(),
    texts: (selector) => site.page.$$eval(selector, (found) => found.map((one) => one.textContent).filter(Boolean)),
  };

  let server;

  before(async () => {
    server = await startSiteServer(site);
    site.browser = await pages.getBrowser();
  });
  beforeEach(async () => {
    server.reset();
    site.page = await pages.open();
  });
  after(() => server?.close());
  return site;
}

/** A promise and the function that settles it, to hold a reply back until a test lets it go. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
