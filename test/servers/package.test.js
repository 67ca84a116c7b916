// Packs the NuGet package, installs that file into new apps, and drives them in a browser.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { checkApp } from "./razor/package/checks/index.js";
import { install, installedFolder, pack } from "./razor/package/install.js";

describe("BoundList.AspNetCore", () => {
  const scratch = mkdtempSync(join(tmpdir(), "bound-list-nuget-"));
  const feed = join(scratch, "feed");
  before(() => pack(feed));
  after(() => rmSync(scratch, { recursive: true, force: true }));

  for (const framework of ["net10.0", "net8.0"]) {
    describe(`in a new ${framework} app`, () => {
      let installing;
      checkApp(() => {
        installing ??= install(feed, join(scratch, framework), framework);
        return installing;
      });

      it("comes with XML docs, symbols and a README, and depends on no other package", () => {
        const folder = installedFolder();
        assert.ok(existsSync(join(folder, `lib/${framework}/BoundList.AspNetCore.xml`)));
        assert.match(readFileSync(join(folder, "README.md"), "utf8"), /AddBoundList/);
        assert.doesNotMatch(readFileSync(join(folder, "boundlist.aspnetcore.nuspec"), "utf8"), /<dependency /);
        assert.ok(readdirSync(feed).some((file) => file.endsWith(".snupkg")));
      });
    });
  }
});
