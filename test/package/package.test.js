import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { Script } from "node:vm";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { scriptParts } from "../../scripts/parts.mjs";
import { commandPath } from "../../scripts/run.mjs";
import { installInNewProject, makeGitUrl, makeWorkFolder, packTarball, run } from "./install.js";

const node = `"${process.execPath}"`;
const entries = scriptParts.map((part) => (part === "list" ? "bound-list" : `bound-list/${part}`));
const ELEMENTS = {
  list: ["bound-list", "bound-object", "bound-row"],
  grid: ["bound-grid"],
  draft: ["bound-draft"],
  inspector: ["bound-inspector"],
};

for (const [source, makeSpecifier] of [
  ["the tarball", packTarball],
  ["a git URL", makeGitUrl],
]) {
  describe(`installed from ${source}`, () => {
    let work;
    let project;
    const installed = (path = "") => join(project, "node_modules/bound-list", path);
    const readJson = (path) => JSON.parse(readFileSync(installed(path), "utf8"));

    before(async () => {
      work = await makeWorkFolder();
      project = await installInNewProject(work, await makeSpecifier(work));
      // Under --strict, an entry without types is an error.
      const reExports = entries.map((entry, at) => `export * as entry${at} from "${entry}";`);
      await writeFile(join(project, "entries.ts"), reExports.join("\n"));
    });
    after(() => rm(work, { recursive: true, force: true }));

    test("every entry imports in Node, and the binder binds", async () => {
      assert.deepEqual(JSON.parse(await run(`${node} imports.js ${entries.join(" ")}`, project)), { Counts: [3, 4] });
    });

    for (const resolution of ["--module nodenext", "--module esnext --moduleResolution bundler"]) {
      test(`types resolve with ${resolution}`, async () => {
        const tsc = `${node} "${commandPath("typescript", "tsc")}"`;
        const command = `${tsc} --noEmit --strict --target es2022 ${resolution} types.ts entries.ts`;
        assert.equal(await run(command, project), "");
      });
    }

    test("each script file can be resolved, and is a classic script", () => {
      const { resolve } = createRequire(join(project, "package.json"));
      for (const part of scriptParts) {
        const code = readFileSync(resolve(`bound-list/dist/bound-${part}.js`), "utf8");
        assert.match(code, /BoundList/);
        assert.doesNotThrow(() => new Script(code), part);
      }
    });

    test("the custom-elements manifest names every element, in modules that are shipped", () => {
      const { modules } = readJson(readJson("package.json").customElements);
      const tags = modules.flatMap((module) => module.declarations).flatMap(({ tagName }) => tagName ?? []);
      assert.deepEqual(tags.sort(), scriptParts.flatMap((part) => ELEMENTS[part] ?? []).sort());
      for (const { path } of modules) assert.ok(existsSync(installed(path)), path);
    });

    test("it holds the build and the docs, and no sources or tests", () => {
      assert.deepEqual(readdirSync(installed()).sort(), ["LICENSE", "README.md", "dist", "docs", "package.json"]);
    });

    test("publint has nothing to say", async () => {
      const { messages, pkg } = await publint({ pkgDir: installed(), pack: false });
      assert.deepEqual(
        messages.map((message) => formatMessage(message, pkg, { color: false })),
        [],
      );
    });
  });
}
