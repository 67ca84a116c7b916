import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export const isRoot = process.getuid?.() === 0;

/** A browser needs a font to render text, and Debian only recommends one. */
export const FONT_PACKAGE = "fonts-dejavu-core";

/** Does nothing on other systems, or without root. Callers look afterwards for what they need. */
export function installDebianPackages(packages) {
  if (!isRoot || !existsSync("/etc/debian_version")) return;
  console.log(`Installing Debian's packages ${packages.join(", ")}…`);
  const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], options);
}
