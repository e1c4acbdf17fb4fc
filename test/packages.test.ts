// What each package publishes. Its files are listed here, since packing hundreds takes minutes.
import { join, relative } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect, test } from "vitest";
import {
  filesUnder,
  packages,
  ROOT,
  read,
  resolveSpecifier,
  specifiersIn,
  umbrella,
} from "../tools/workspace.js";

/** The manifest's `files`, and those that npm always adds. */
function publishedFiles(folder, { files }) {
  const listed = [...files, "package.json", "README.md", "LICENSE"];
  const isListed = (path) => listed.some((name) => path === name || path.startsWith(`${name}/`));
  return filesUnder(folder)
    .map((file) => relative(folder, file).replaceAll("\\", "/"))
    .filter(isListed);
}

test.each([...packages, umbrella])("$name is fit to publish", async ({ name, folder }) => {
  const manifest = JSON.parse(read(folder, "package.json"));
  const texts = new Map(publishedFiles(folder, manifest).map((path) => [path, read(folder, path)]));
  expect(texts.get("README.md")?.toLowerCase()).toContain(`# ${name}\n`);
  expect(texts.get("docs/repl.txt")).toContain(name);
  expect(texts.get("docs/repl.txt")).not.toMatch(/.{81}/u);

  const files = [...texts].map(([path, data]) => ({ name: `package/${path}`, data }));
  const { messages } = await publint({ pkgDir: "package", pack: { files }, level: "warning" });
  expect(messages.map((message) => formatMessage(message, manifest))).toEqual([]);

  const undeclared = [...texts]
    .filter(([path]) => path.endsWith(".d.ts"))
    .flatMap(([, text]) => specifiersIn(text))
    .filter((specifier) => !specifier.startsWith("."))
    .filter((specifier) => !manifest.dependencies[resolveSpecifier(specifier)?.pkg.name]);
  expect(undeclared).toEqual([]);
});

test("Node loads each package as one file", () => {
  const importsOf = ({ folder }) => specifiersIn(read(folder, "dist", "index.js"));
  const imports = [...packages, umbrella].flatMap(importsOf);
  expect(imports.filter((specifier) => !specifier.startsWith("node:"))).toEqual([]);
});

test("a bundler takes the modules from the root's copy, so that functions share code", async () => {
  const { metafile } = await build({
    entryPoints: [join(ROOT, "dist", "stats", "stdev.js")],
    absWorkingDir: ROOT,
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs)).toContain("dist/packages/stats/variance/spread.js");
});
