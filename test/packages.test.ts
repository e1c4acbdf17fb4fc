// What each package publishes. Its files are listed here, since packing hundreds takes minutes.
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { build } from "esbuild";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { expect, test } from "vitest";
import { camelCase } from "@ogive/cli-catalog/names";
import {
  filesUnder,
  packages,
  ROOT,
  read,
  resolveSpecifier,
  specifiersIn,
  umbrella,
} from "../tools/workspace.js";
import { output } from "./support/shell.js";

const require = createRequire(join(ROOT, "package.json"));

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
  expect(manifest.publishConfig).toEqual({ access: "public" });
  expect(manifest.keywords).toContain("probability");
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
  const importsOf = ({ folder }) => specifiersIn(read(folder, "dist", "index.bundle.cjs"));
  const imports = [...packages, umbrella].flatMap(importsOf);
  expect(imports.filter((specifier) => !specifier.startsWith("node:"))).toEqual([]);
});

test("the root's copy loads no package of Ogive, which an install would lack", () => {
  const files = filesUnder(join(ROOT, "dist")).filter((file) => /\.[cm]?js$/.test(file));
  expect(files.filter((file) => /\b(from|import|require)[ (]?"@ogive\//.test(read(file)))).toEqual(
    [],
  );
});

test("a bundler takes the modules from the root's copy, so that functions share code", async () => {
  const { metafile } = await build({
    stdin: { contents: 'export * from "ogive/stats/stdev";', resolveDir: ROOT },
    platform: "node",
    absWorkingDir: ROOT,
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs)).toContain("dist/core/reduction.variance.js");
});

const specifiers = ["ogive", "ogive/dists", "ogive/dists/t"].concat(
  packages.flatMap(({ name, path }) => [name, `ogive/${path}`]),
);

test("each entry point is real CommonJS, and import gives the same instance", () => {
  const script = `(async () => {
    for (const specifier of ${JSON.stringify(specifiers)}) {
      const [required, imported] = [require(specifier), await import(specifier)];
      for (const [name, value] of Object.entries(imported)) {
        if (value === undefined || value !== required[name]) console.log(specifier, name);
      }
      if (imported.default && imported.default !== required) console.log(specifier);
    }
  })()`;
  const args = ["--no-experimental-require-module", "-"];
  expect(output(process.execPath, args, ROOT, { input: script })).toBe("");
});

test("each function has the name that it is exported by", () => {
  const library = require("ogive");
  const misnamed = [];
  for (const { path, folder } of packages) {
    const namespace = path
      .split("/")
      .slice(0, -1)
      .reduce((outer, name) => outer?.[camelCase(name)], library);
    const loaded = require(`ogive/${path}`);
    for (const name of /const \{(.*)\}/.exec(read(folder, "dist", "index.mjs"))[1].match(/\w+/g)) {
      for (const value of [loaded[name], namespace?.[name]]) {
        if (typeof value === "function" && value.name !== name) misnamed.push(`${path} ${name}`);
      }
    }
  }
  expect(misnamed).toEqual([]);
});

test.each([
  [
    "dists/normal/cdf",
    [
      "cdf(x, mu, sigma)",
      "cdf([x1, x2], mu, sigma)",
      "sf(x, [mu1, mu2], sigma)",
      "f = cdf.factory(mu, sigma)",
      "f.strided(N, ",
      "f.ndarray(N, ",
    ],
  ],
  ["dists/gamma/random", ["random([shape1, shape2], rate)", "f.fill(array)"]],
  ["dists/poisson/moments", ["mean([lambda1, lambda2])"]],
  ["special/normcdf", ["normcdf([a1, a2])", "normcdf.strided(N, "]],
  ["stats/mean", ["mean.ndarray(N, ", "f = mean.factory(N, strideX)"]],
])("the docs of %s show each call form", (path, forms) => {
  for (const file of ["README.md", "docs/repl.txt"]) {
    for (const form of forms) expect(read(ROOT, "lib", path, file)).toContain(`\n${form}`);
  }
});
