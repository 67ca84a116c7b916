// Starts the sites with real Razor views, each on a free port of loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { root } from "../../../scripts/run.mjs";
import { buildProject } from "../support/build.js";

function readOrigin(server) {
  return new Promise((resolve, reject) => {
    let log = "";
    server.stdout.on("data", (text) => {
      log += text;
      const origin = log.match(/Now listening on: (\S+)\s/)?.[1];
      if (origin) resolve(origin);
    });
    server.once("error", reject).once("exit", () => reject(new Error(`The site stopped at its start.\n${log}`)));
  });
}

export async function startSite(command, args, cwd) {
  const server = spawn(command, args, {
    cwd,
    env: { ...process.env, TZ: "UTC" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const stop = () => server.kill();
  process.once("exit", stop);
  return {
    origin: await readOrigin(server),
    async close() {
      process.off("exit", stop);
      if (stop()) await once(server, "exit");
    },
  };
}

/** demo/aspnet-core. */
export async function startRazorApp({ environment = "Development" } = {}) {
  const project = join(root, "demo/aspnet-core");
  // The package embeds the script files.
  const sources = [project, join(root, "dotnet"), join(root, "dist")];
  const program = join(await buildProject(project, { sources }), "RazorDemo.dll");
  return startSite("dotnet", [program, "--urls", "http://127.0.0.1:0", "--environment", environment], project);
}

/** The MVC 5 site of the recipes, on Mono. */
export async function startMvc5Site() {
  const program = join(await buildProject(join(root, "test/servers/razor/mvc5")), "Mvc5Site.exe");
  return startSite("mono", [program], root);
}
