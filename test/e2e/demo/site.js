import { after, before } from "node:test";
import { startDemoServer } from "../../../demo/server.mjs";
import { usePages } from "../../support/pages.js";
import { FormPage } from "./form-page.js";

/**
 * Runs a server for the tests of one file. Each page fails its test if it throws or logs an error, as a breach of the
 * CSP does. An isolated page has cookies of its own, and takes longer to open.
 */
export function useSite(startServer, { isolated = true } = {}) {
  const pages = usePages();
  let server;

  before(async () => {
    server = await startServer();
  });
  after(() => server?.close());

  return {
    url: (path) => server.origin + path,
    async open(path) {
      const page = await pages.open({ isolated });
      page.on("console", (message) => message.type() === "error" && pages.errors.push(message.text()));
      await page.setViewport({ width: 1100, height: 800 });
      await page.goto(server.origin + path);
      return new FormPage(page);
    },
  };
}

/** The demo server sets no cookies. The tests of a file share `localStorage`. */
export const useDemoSite = () => useSite(startDemoServer, { isolated: false });
