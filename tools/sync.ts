/**
 * Writes every package.json, each family's ctor and kstest's table of families, from the tree and
 * the imports. With --check, only reports drift.
 */
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { ctorSource } from "./families/ctor.js";
import { FAMILY_TABLE, familyTable } from "./families/table.js";
import { outlineOf } from "./outline.js";
import { binsOf, type Package, packages, ROOT, read, umbrella, write } from "./workspace.js";

type Manifest = Record<string, unknown>;

const FIRST_VERSION = "0.1.0";

const problems: string[] = [];

function update(file: string, text: string): void {
  if (existsSync(file) && read(file) === text) return;
  if (process.argv.includes("--check")) {
    problems.push(`${relative(ROOT, file)} is out of date: run npm run sync`);
  } else write(file, text);
}

// These have imports of their own, so they are written before the graph is read.
for (const { path, folder } of packages.filter(({ path }) => path.endsWith("/ctor"))) {
  update(join(folder, "src", "index.ts"), ctorSource(path.split("/")[1]));
}
update(FAMILY_TABLE, familyTable());
const { brokenRules, dependenciesOf, LIBRARIES, librariesOf, sharedModulesOf } = await import(
  "./graph.js"
);

function current(folder: string): string {
  return existsSync(join(folder, "package.json")) ? read(folder, "package.json") : "{}";
}

/** Versions belong to changesets, so they are the one field that is carried over. */
function versionOf(pkg: Package): string {
  return JSON.parse(current(pkg.folder)).version ?? FIRST_VERSION;
}

/** Exact versions, since packages share modules that are no public interface. */
function pinned(dependencies: Package[]): Record<string, string> {
  return Object.fromEntries(dependencies.map((pkg) => [pkg.name, versionOf(pkg)]).sort());
}

function entry(module: string): Manifest {
  return { require: `./dist/${module}.cjs`, default: `./dist/${module}.js` };
}

/**
 * Bundlers get the modules, to take only what is used. Node gets one file, which loads faster.
 * `require` comes first, so that it gives the function itself in a bundle too.
 */
const MAIN_ENTRY: Manifest = {
  require: "./dist/index.cjs",
  default: { module: "./dist/modules.js", default: "./dist/index.js" },
};

function common(pkg: Package, description: string): Manifest {
  return {
    name: pkg.name,
    version: versionOf(pkg),
    description,
    license: "MIT",
    type: "module",
    sideEffects: false,
    engines: { node: "^20.19.0 || >=22.12.0" },
    files: ["dist", "docs/repl.txt"],
  };
}

function libraryManifest(pkg: Package): Manifest {
  const source = (module: string): Manifest => ({ "ogive-source": `./src/${module}.ts` });
  const shared = sharedModulesOf(pkg).map((module) => [
    `./${module}`,
    { ...source(module), default: `./dist/${module}.js` },
  ]);
  const bin = binsOf([pkg]);
  return {
    ...common(pkg, outlineOf(pkg).description),
    ...(Object.keys(bin).length > 0 && { bin }),
    exports: { ".": { ...source("index"), ...MAIN_ENTRY }, ...Object.fromEntries(shared) },
    dependencies: { ...pinned(dependenciesOf(pkg)), ...librariesOf(pkg) },
  };
}

const umbrellaFields: Manifest = {
  ...common(umbrella, "Probability for TypeScript and JavaScript, right far into the tails."),
  bin: { ogive: "dist/cli.js", ...binsOf(packages) },
  exports: {
    ".": MAIN_ENTRY,
    "./package.json": "./package.json",
    "./*": entry("*"),
  },
};

/** The root is what a git URL installs: the umbrella again, with every package inside it. */
function rootManifest(): Manifest {
  const { scripts, devDependencies } = JSON.parse(current(ROOT));
  const patterns = packages.map(({ path }) => `lib/${path.replace(/\/[^/]+/g, "/*")}`);
  const workspaces = [...new Set(patterns), "lib/ogive"];
  return {
    ...umbrellaFields,
    files: ["dist"],
    imports: {
      "#*": { module: "./dist/packages/*/modules.js", default: "./dist/packages/*/index.js" },
    },
    private: true,
    workspaces,
    scripts,
    dependencies: LIBRARIES,
    // So that its tarball still installs with no registry.
    bundleDependencies: Object.keys(LIBRARIES),
    devDependencies,
  };
}

const manifests: [string, Manifest][] = [
  ...packages.map((pkg): [string, Manifest] => [pkg.folder, libraryManifest(pkg)]),
  [umbrella.folder, { ...umbrellaFields, dependencies: pinned(packages) }],
  [ROOT, rootManifest()],
];

for (const [folder, manifest] of manifests) {
  update(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
problems.push(...packages.flatMap(brokenRules));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
