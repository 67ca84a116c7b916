// Writes the NuGet package and its symbols to artifacts/, or to the folder given. dist/ must be built first.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "./run.mjs";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const project = join(root, "dotnet/BoundList.AspNetCore");
const output = resolve(process.argv[2] ?? join(root, "artifacts"));

const args = ["pack", project, "--disable-build-servers", "--output", output, `-p:Version=${version}`];
const { status, error } = spawnSync("dotnet", args, { stdio: "inherit" });
if (error) console.error(`Packing needs the .NET 10 SDK, but \`dotnet\` did not start: ${error.message}`);
process.exitCode = status ?? 1;
