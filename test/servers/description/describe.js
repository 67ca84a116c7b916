import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const project = dirname(fileURLToPath(import.meta.url));
const run = promisify(execFile);

/** The text of each model that Describe.csproj compiles. */
export function compiledSources() {
  return [join(project, "models"), join(project, "../models")].flatMap((folder) =>
    readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith(".cs") && basename(dirname(file)) !== "mvc5")
      .sort()
      .map((file) => readFileSync(join(folder, file), "utf8")),
  );
}

/** What ModelDescription.Json writes for every model, and for the `roots`, as JSON text by type name. */
export async function describeCompiled(configuration, roots) {
  const scratch = mkdtempSync(join(tmpdir(), "bound-list-"));
  const output = join(scratch, "bin");
  try {
    const paths = [`--artifacts-path=${scratch}`, `--output=${output}`];
    await run("dotnet", ["build", project, "--disable-build-servers", "--configuration", configuration, ...paths]);
    const { stdout } = await run("dotnet", [join(output, "Describe.dll"), ...roots], { maxBuffer: 1e8 });
    return new Map(Object.entries(JSON.parse(stdout)));
  } catch (error) {
    throw new Error(`The describer did not run; it needs the .NET 10 SDK.\n${error.stdout}${error.message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
