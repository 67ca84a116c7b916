import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../../scripts/run.mjs";

const cache = join(root, ".cache/servers");
const isSource = (file) => /^(?!bin\b|obj\b).*\.(cs|cshtml|razor|csproj|props|config|js|css)$/.test(file);

function fingerprint(folders) {
  const hash = createHash("sha256");
  for (const folder of folders) {
    const files = readdirSync(folder, { recursive: true }).filter(isSource);
    for (const file of files.sort()) hash.update(file).update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex").slice(0, 16);
}

/**
 * Compiles a .NET project, unless that was done since the folders in `sources` last changed, and returns the folder of
 * its binaries. Each build has a folder of its own and is then moved into place, so that several may run at once.
 */
export async function buildProject(project, { sources = [project], properties = {} } = {}) {
  const site = join(cache, `${basename(project)}-${fingerprint(sources)}`);
  if (existsSync(site)) return join(site, "bin");

  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "building-"));
  try {
    await promisify(execFile)("dotnet", [
      "build",
      project,
      "--disable-build-servers",
      `--artifacts-path=${join(scratch, "artifacts")}`,
      `--output=${join(scratch, "site/bin")}`,
      "-p:RunAnalyzers=false",
      ...Object.entries(properties).map(([name, value]) => `-p:${name}=${value}`),
    ]);
    renameSync(join(scratch, "site"), site);
  } catch (error) {
    if (error.code === "ENOENT") throw new Error("These tests need the .NET 10 SDK: `dotnet` is not on the PATH.");
    if (!existsSync(site)) throw new Error(`${project} does not build.\n${error.stdout ?? error.message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return join(site, "bin");
}
