import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { launchBrowser } from "../support/browser.js";
import { pageOf } from "../support/markup.js";

/** Starts a browser, and a server for the project's scripts and for pages with the finer clock of an isolated page. */
export async function startBenchSite() {
  let html = "";
  const server = createServer(async ({ url }, response) => {
    const isScript = url.endsWith(".js");
    response.writeHead(200, {
      "Content-Type": isScript ? "text/javascript" : "text/html",
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    response.end(isScript ? await readFile(new URL(`../..${url}`, import.meta.url)) : html);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchBrowser({ args: ["--js-flags=--expose-gc"], protocolTimeout: 600_000 });
  const page = await browser.newPage();

  return {
    browserVersion: await browser.version(),
    async open(head, body = "") {
      html = pageOf(body, head);
      await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 0 });
      return page;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
