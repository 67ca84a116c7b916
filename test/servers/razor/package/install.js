// Does what a new user does, in a folder outside the checkout, and then adds the pages of ./app.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { root } from "../../../../scripts/run.mjs";

const PACKAGE = "BoundList.AspNetCore";
/** Not the user's own cache, which would keep an earlier package of the same version. */
const packageCache = join(root, ".cache/nuget");

/** Where NuGet unpacked the package. */
export function installedFolder() {
  const folder = join(packageCache, PACKAGE.toLowerCase());
  return join(folder, readdirSync(folder)[0]);
}

async function run(command, args, { cwd, env } = {}) {
  try {
    await promisify(execFile)(command, args, { cwd, env: { ...process.env, ...env } });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed.\n${error.stdout}${error.message}`);
  }
}

const dotnet = (cwd, ...args) => run("dotnet", args, { cwd, env: { NUGET_PACKAGES: packageCache } });

function replaceIn(file, old, replacement) {
  const text = readFileSync(file, "utf8");
  assert.notEqual(text.replace(old, replacement), text, `The project template's ${file} has no ${old}.`);
  writeFileSync(file, text.replace(old, replacement));
}

export async function pack(feed) {
  await run(process.execPath, [join(root, "scripts/pack-nuget.mjs"), feed]);
  rmSync(join(packageCache, PACKAGE.toLowerCase()), { recursive: true, force: true });
}

/** The SDK has only its own version's template. These are the lines in which that of .NET 8 differs. */
function targetDotnet8(app) {
  replaceIn(join(app, "Shop.csproj"), "net10.0", "net8.0");
  replaceIn(join(app, "Program.cs"), "app.MapStaticAssets();", "app.UseStaticFiles();");
  replaceIn(join(app, "Program.cs"), /\s*\.WithStaticAssets\(\)/, "");
  replaceIn(join(app, "Views/Shared/_Layout.cshtml"), '<script type="importmap"></script>', "");
}

export function addBoundList(app) {
  replaceIn(join(app, "Program.cs"), "var app =", "builder.Services.AddBoundList();\n$&");
  appendFileSync(join(app, "Views/_ViewImports.cshtml"), `\n@addTagHelper *, ${PACKAGE}\n`);
  replaceIn(join(app, "Views/Shared/_Layout.cshtml"), "@await RenderSectionAsync", "<bound-scripts />\n$&");
}

export function addTestPages(app) {
  cpSync(new URL("app", import.meta.url), app, { recursive: true });
  // Bootstrap scrolls smoothly, and a click would miss a button that is still moving.
  appendFileSync(join(app, "wwwroot/css/site.css"), "\n:root { scroll-behavior: auto; }\n");
  replaceIn(join(app, "Program.cs"), "var app =", "Shop.TestSetup.AddTestServices(builder);\n$&");
  replaceIn(join(app, "Program.cs"), "app.UseRouting();", "Shop.TestSetup.UseTestMiddleware(app);\n$&");
}

/**
 * Gives the command that starts a new app, and its folder. The .NET 10 app is built and runs from its sources' folder.
 * The .NET 8 app is published with its runtime, which need not be installed.
 */
export async function install(feed, app, framework) {
  await dotnet(feed, "new", "mvc", "--name", "Shop", "--output", app, "--no-restore", "--no-https");
  if (framework === "net8.0") targetDotnet8(app);
  await dotnet(app, "add", "package", PACKAGE, "--source", feed);
  addBoundList(app);
  addTestPages(app);

  const options = ["--disable-build-servers", "-warnaserror", "-p:RunAnalyzers=false"];
  if (framework === "net10.0") {
    await dotnet(app, "build", ...options);
    return { command: ["dotnet", join(app, "bin/Debug/net10.0/Shop.dll")], folder: app };
  }
  const published = `${app}-published`;
  await dotnet(app, "publish", ...options, "--self-contained", "--use-current-runtime", "--output", published);
  return { command: [join(published, "Shop")], folder: published };
}
