// Finds the browser for tests and benchmarks, and installs one where there is none.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } from "@puppeteer/browsers";
import { FONT_PACKAGE, installDebianPackages, isRoot } from "./debian.mjs";
import { findCommand, root } from "./run.mjs";

const cacheDir = join(root, ".cache/browsers");
const windowsFolders = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA];

const browsers = {
  chrome: {
    variable: "CHROME_PATH",
    debianPackages: ["chromium", "chromium-headless-shell"],
    commands: ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"],
    macApps: ["Google Chrome", "Chromium", "Microsoft Edge"].map((app) => `${app}.app/Contents/MacOS/${app}`),
    windowsPrograms: ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      // Every new window would start processes for an address bar that nobody sees, which doubles the cost of a test.
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,SpareRendererForSitePerProcess",
      ...(isRoot ? ["--no-sandbox"] : []),
    ],
    lightweight: {
      // The same engine without tabs and toolbars. Its back-forward cache is off by default.
      commands: ["chromium-headless-shell", "chrome-headless-shell"],
      args: ["--enable-bfcache", "--disable-site-isolation-trials", "--renderer-process-limit=1"],
    },
  },
  firefox: {
    variable: "FIREFOX_PATH",
    debianPackages: ["firefox-esr"],
    commands: ["firefox", "firefox-esr"],
    macApps: ["Firefox.app/Contents/MacOS/firefox"],
    windowsPrograms: ["Mozilla Firefox/firefox.exe"],
    args: [],
    lightweight: { commands: [], args: [] },
  },
};

/** `chrome` stands for Chrome, Chromium and Edge alike. */
export const browserName = process.env.TEST_BROWSER === "firefox" ? "firefox" : "chrome";
const browser = browsers[browserName];

async function findBrowser(preferredCommands) {
  const chosen = process.env[browser.variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${browser.variable} is "${chosen}", but there is no such file.`);
  const within = (folders, files) => files.flatMap((file) => folders.filter(Boolean).map((dir) => join(dir, file)));
  const downloaded = (await getInstalledBrowsers({ cacheDir })).filter((found) => found.browser === browserName);
  return [
    chosen,
    ...[...preferredCommands, ...browser.commands].map(findCommand),
    ...within(["/Applications"], browser.macApps),
    ...within(windowsFolders, browser.windowsPrograms),
    ...downloaded.map((found) => found.executablePath),
  ].find((path) => path && existsSync(path));
}

async function download() {
  console.log(`No browser found. Downloading ${browserName} into ${cacheDir}…`);
  try {
    const buildId = await resolveBuildId(browserName, detectBrowserPlatform(), "stable");
    return (await install({ browser: browserName, buildId, cacheDir })).executablePath;
  } catch (error) {
    throw new Error(
      `The download failed (${error.message}). Install ${browserName} (on Debian: sudo apt-get install ` +
        `${browser.debianPackages.join(" ")}), or set ${browser.variable} to the browser's executable, and run this again.`,
    );
  }
}

/**
 * Puppeteer's launch options for the browser under test. A `lightweight` browser runs all pages in one process, and has
 * no window if the headless shell is installed: a new process and tab take longer than most tests. Not for benchmarks.
 */
export async function launchOptions({ lightweight = false } = {}) {
  const { commands, args } = lightweight ? browser.lightweight : { commands: [], args: [] };
  if (!(await findBrowser(commands))) installDebianPackages([...browser.debianPackages, FONT_PACKAGE]);
  const executablePath = (await findBrowser(commands)) ?? (await download());
  return { browser: browserName, executablePath, args: [...browser.args, ...args], headless: true };
}
