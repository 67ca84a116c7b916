import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text as readText } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { parseAnswer } from "./answer.js";
import { buildProject } from "./build.js";
import { modelsFolder, projectOf } from "./models.js";

const hosts = fileURLToPath(new URL("../hosts", import.meta.url));
const nugetPackage = fileURLToPath(new URL("../../../dotnet/BoundList.AspNetCore", import.meta.url));
const commands = { core: ["dotnet", "core.dll"], mvc5: ["mono", "mvc5.exe"] };

/** Pairs go as a browser sends them: urlencoded, or as multipart where one is a file (`{ name, size }`). */
function encode(body) {
  if (typeof body === "string" || body.every(([, value]) => typeof value === "string")) {
    const text = typeof body === "string" ? body : new URLSearchParams(body).toString();
    return { text, type: "application/x-www-form-urlencoded" };
  }
  const boundary = "boundary-of-the-test";
  const parts = body.map(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
    if (typeof value === "string") return `${head}\r\n\r\n${value}\r\n`;
    const type = "Content-Type: application/octet-stream";
    return `${head}; filename="${value.name}"\r\n${type}\r\n\r\n${"x".repeat(value.size)}\r\n`;
  });
  return { text: `${parts.join("")}--${boundary}--\r\n`, type: `multipart/form-data; boundary=${boundary}` };
}

/** Takes a fraction of the time of `fetch`, which counts over tens of thousands of requests. */
async function send(url, options, body) {
  const [response] = await once(request(url, options).end(body), "response");
  return { status: response.statusCode, text: await readText(response) };
}

/** Page models and controllers have an address each. */
function pathOf(server, type, action) {
  if (server !== "pages") return server;
  const controller = /(\w+)Controller$/.exec(type)?.[1];
  return controller ? `${controller}/${action}` : type;
}

/**
 * Starts a real `core`, `pages`, `minimal`, `blazor` or `mvc5` server on loopback. `models` is a folder like ../models.
 * `withPackage` adds the NuGet package to it.
 *
 * @example
 * const host = await startHost("core");
 * await host.bind("Lines[0].Sku=pen", { type: "Order", culture: "de-DE" }); // { model, errors, valid } or { failure, valid }
 * await host.stop();
 */
export async function startHost(server, { models = modelsFolder, limits = {}, withPackage = false } = {}) {
  const project = projectOf(server);
  const folder = await buildProject(join(hosts, project), {
    sources: withPackage ? [hosts, models, nugetPackage] : [hosts, models],
    properties: { Models: models, WithPackage: withPackage },
  });
  const [command, program] = commands[project];
  const args = Object.entries(limits).map(([name, limit]) => `--${name}=${limit}`);
  const child = spawn(command, [join(folder, program), ...args], {
    cwd: folder,
    env: { ...process.env, TZ: "UTC" },
    stdio: ["pipe", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const [url] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
  if (typeof url !== "string") throw new Error(`The ${project} host ended at its start.`);

  return {
    async bind(body, { type, parameter = "model", prefix, culture = "en-US", query = "", route = {}, ...target }) {
      const { method = "post", handler } = target;
      const question = encodeURIComponent(JSON.stringify({ type, parameter, prefix, culture, route }));
      const content = method === "get" ? undefined : encode(body);
      const headers = { "X-Question": question, ...(content && { "Content-Type": content.type }) };
      const { status, text } = await send(
        `${url}/${pathOf(server, type, handler)}?${query}`,
        { method, headers },
        content?.text,
      );
      if (status !== 200) throw new Error(`The ${server} host answered ${status} for ${type}.\n${text}`);
      return parseAnswer(text);
    },
    async stop() {
      child.stdin.end();
      await exited;
    },
  };
}
