// Finds WebKitGTK, which has Safari's engine, and installs it where there is none. It runs only on Linux.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { FONT_PACKAGE, installDebianPackages } from "./debian.mjs";
import { findCommand } from "./run.mjs";

const PACKAGES = ["webkit2gtk-driver", "xvfb", FONT_PACKAGE];

/** Debian keeps it in a folder for the architecture, such as /usr/lib/x86_64-linux-gnu/webkit2gtk-4.1. */
function findMiniBrowser() {
  const within = (folder, prefix) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name.includes(prefix))
      .map((entry) => join(folder, entry.name));
  return within("/usr/lib", "-linux-")
    .flatMap((folder) => within(folder, "webkit2gtk-"))
    .map((folder) => join(folder, "MiniBrowser"))
    .find(existsSync);
}

function findWebKit() {
  const driver = findCommand("WebKitWebDriver");
  const display = findCommand("Xvfb");
  const browser = driver && findMiniBrowser();
  return browser && display ? { driver, browser, display } : undefined;
}

/** The paths of the WebDriver server, the browser, and the X server that it draws on. */
export function findOrInstallWebKit() {
  if (!findWebKit()) installDebianPackages(PACKAGES);
  const found = findWebKit();
  if (!found) throw new Error(`WebKit was not found. On Debian, run: sudo apt-get install ${PACKAGES.join(" ")}`);
  return found;
}
