// Runs the check of the changesets in a small tree that has no git.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { ROOT, read, write } from "../tools/workspace.js";
import { run } from "./support/shell.js";

const tree = mkdtempSync(join(tmpdir(), "ogive-"));
afterAll(() => rmSync(tree, { recursive: true }));

const outfile = join(tree, "tools", "changesets.mjs");
buildSync({
  entryPoints: [join(ROOT, "tools", "changesets.ts")],
  outfile,
  bundle: true,
  format: "esm",
  platform: "node",
  banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
});

const put = (path, text) => write(join(tree, path), text);
const changesets = (...args) => run(process.execPath, [outfile, ...args]);

function missing() {
  const { status, stderr } = changesets();
  const names = stderr.match(/(?<=^ {2}).*/gm) ?? [];
  expect(status, stderr).toBe(names.length > 0 ? 1 : 0);
  return names;
}

test("a change of source needs a changeset that is newer than the last release", () => {
  for (const path of ["special/a", "special/b", "cli/main"])
    put(`lib/${path}/src/index.ts`, "1;\n");
  put(".changeset/old.md", '---\n"@ogive/special-a": minor\n---\n\nAdd a.\n');
  changesets("record");
  put("lib/special/b/src/index.ts", "1;\r\n");
  put("lib/special/b/src/kernel.generated.ts", "2;\n");
  put("lib/special/b/test/b.test.ts", "2;\n");
  expect(missing()).toEqual([]);

  for (const path of ["special/a", "special/c", "cli/main"])
    put(`lib/${path}/src/index.ts`, "2;\n");
  expect(missing()).toEqual(["ogive", "@ogive/special-a", "@ogive/special-c"]);
  expect(changesets("add", "old").stderr).toMatch(/of the last release/);
  expect(changesets("add", "new").stderr).toMatch(/needs a summary/);
  changesets("add", "new", "Correct a.");
  put("lib/special/b/src/index.ts", "2;\n");
  changesets("add", "new");
  expect(missing()).toEqual([]);
  expect(read(tree, ".changeset/new.md")).toMatch(/^---\n(".+": patch\n){4}---\n\nCorrect a\.\n$/);

  rmSync(join(tree, "lib/special/c"), { recursive: true });
  expect(changesets().stderr).toMatch(/new.md names @ogive\/special-c, which is no published/);
});
