// Builds dist/. With names (`node scripts/build.mjs list grid`), it writes only those script files.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { scriptParts } from "./parts.mjs";
import { commandPath, root, runNode } from "./run.mjs";

const KB = 1000;

async function exportsOf(entry) {
  const options = { absWorkingDir: root, entryPoints: [entry], bundle: true, packages: "external", format: "esm" };
  const { metafile } = await build({ ...options, metafile: true, write: false });
  return Object.values(metafile.outputs)[0].exports.join();
}

async function buildScript(part) {
  const entry = `./src/${part}/index.ts`;
  const names = await exportsOf(entry);
  const { outputFiles } = await build({
    absWorkingDir: root,
    // Each file adds to the one global; the first copy wins, as it does in the element registry.
    stdin: {
      contents: `import { ${names} } from "${entry}"; globalThis.BoundList = { ${names}, ...globalThis.BoundList };`,
      resolveDir: root,
    },
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    legalComments: "eof",
    // On a page with RequireJS, a UMD dependency would register there instead of exporting.
    define: { define: "undefined" },
    write: false,
  });
  const file = `dist/bound-${part}.js`;
  const { contents } = outputFiles[0];
  writeFileSync(join(root, file), contents);

  const gzipped = gzipSync(contents, { level: 9 }).length;
  const format = (bytes) => `${(bytes / KB).toFixed(1).padStart(6)} KB`;
  console.error(`${file.padEnd(24)}${format(contents.length)}${format(gzipped)} gzipped`);
}

function buildModulesAndManifest() {
  rmSync(join(root, "dist/esm"), { recursive: true, force: true });
  const analyze = [commandPath("@custom-elements-manifest/analyzer", "cem"), "analyze", "--quiet"];
  if (!runNode([commandPath("typescript", "tsc")]) || !runNode(analyze)) process.exitCode = 1;
}

const asked = process.argv.slice(2);

mkdirSync(join(root, "dist"), { recursive: true });
for (const part of asked.length ? asked : scriptParts) await buildScript(part);
if (!asked.length) buildModulesAndManifest();
