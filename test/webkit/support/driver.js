import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findOrInstallWebKit } from "../../../scripts/webkit.mjs";
import { send, until } from "./webdriver.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a program, and gives the function that ends it. */
function start(command, args, options) {
  const program = spawn(command, args, options);
  const exited = once(program, "exit");
  process.once("exit", () => program.kill());
  return { program, stop: () => program.kill() && exited };
}

/** WebKitGTK has no headless mode. With `-displayfd`, the X server picks a free display and prints its number. */
async function startDisplay(command) {
  const args = ["-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp"];
  const { program, stop } = start(command, args, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(program.stdout, "data", { signal: AbortSignal.timeout(60_000) });
  return { name: `:${String(number).trim()}`, stop };
}

/** Starts WebKit, and gives the URL of its WebDriver session. */
export async function startWebKit() {
  const paths = findOrInstallWebKit();
  const home = await mkdtemp(join(tmpdir(), "bound-webkit-"));
  const display = await startDisplay(paths.display);
  const port = await freePort();
  const driver = start(paths.driver, [`--port=${port}`, "--host=127.0.0.1"], {
    stdio: "ignore",
    env: {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: "x11",
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      // Without a graphics card, compositing only costs time.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    },
  });

  async function stopPrograms() {
    await driver.stop();
    await display.stop();
    await rm(home, { recursive: true, force: true });
  }

  try {
    const origin = `http://127.0.0.1:${port}`;
    await until(() => send("GET", `${origin}/status`), "WebKitWebDriver to listen");
    const alwaysMatch = { "webkitgtk:browserOptions": { binary: paths.browser, args: ["--automation"] } };
    const { sessionId } = await send("POST", `${origin}/session`, { capabilities: { alwaysMatch } });
    const session = `${origin}/session/${sessionId}`;
    return { session, close: () => send("DELETE", session).finally(stopPrograms) };
  } catch (error) {
    await stopPrograms();
    throw error;
  }
}
