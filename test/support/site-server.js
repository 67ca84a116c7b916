import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pageOf } from "./markup.js";

const root = new URL("../../", import.meta.url);
const types = { ".js": "text/javascript", ".css": "text/css" };

async function serveFile({ pathname }, response) {
  const content = await readFile(new URL(`.${pathname}`, root)).catch(() => "");
  // The tests of a file load the same scripts again and again. A path without a file may be the next test's route.
  if (content) response.setHeader("Cache-Control", "max-age=3600");
  return content;
}

/**
 * Serves `site.routes`, and else the project's files, on loopback. It sets `site.origin`, and adds the pairs of
 * each post to `site.posts`.
 */
export async function startSiteServer(site) {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url, site.origin);
    if (request.method === "POST") {
      const body = Buffer.concat(await request.toArray()).toString();
      site.posts.push([...new URLSearchParams(body)].map((pair) => pair.join("=")));
    }
    response.setHeader("Content-Type", types[extname(url.pathname)] ?? "text/html; charset=utf-8");
    const route = site.routes[url.pathname] ?? serveFile;
    response.end(typeof route === "function" ? await route(url, response, request) : route);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  site.origin = `http://127.0.0.1:${server.address().port}`;

  return {
    /** Forgets what the previous test left. */
    reset() {
      server.closeAllConnections();
      site.routes = { "/saved": pageOf("Saved", "") };
      site.posts = [];
    },
    close: () => server.close().closeAllConnections(),
  };
}
