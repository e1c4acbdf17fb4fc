/**
 * Writes every package.json, each family's ctor, each statistic's iterator and the tables of families,
 * from the tree and the imports. With --check, only reports drift. It fails if an import breaks a rule.
 */
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { ctorSource } from "./families/ctor.js";
import { FAMILY_TABLES } from "./families/table.js";
import { ITERATORS } from "./iterators.js";
import { DICTIONARY, DICTIONARY_FILE } from "./kernels/dictionary.js";
import { outlineOf } from "./outline.js";
import {
  allPackages,
  binsOf,
  isPrivate,
  type Package,
  packages,
  ROOT,
  read,
  umbrella,
  write,
} from "./workspace.js";

type Manifest = Record<string, unknown>;

const FIRST_VERSION = "0.1.0";
const FILES = ["dist", "docs/repl.txt"];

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
for (const [file, source] of [...FAMILY_TABLES, ...ITERATORS]) update(file, source);
update(DICTIONARY_FILE, DICTIONARY);
const { dependenciesOf, LIBRARIES, librariesOf, sharesModules } = await import("./graph.js");
const { allSources, brokenRules } = await import("./import-rules.js");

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

/**
 * Node gets one CommonJS file, which loads fast, whether by `require` or through the .mjs facade.
 * Bundlers and browsers get the ES modules, to take only what is used. `require` comes first, so
 * that it gives the function itself in a bundle too.
 */
function entry(module: string): Manifest {
  const stem = `./dist/${module}`;
  return {
    require: `${stem}.cjs`,
    default: {
      types: `${stem}.d.ts`,
      module: `${stem}.js`,
      node: `${stem}.mjs`,
      default: `${stem}.js`,
    },
  };
}

/** Where TypeScript finds the types of subpaths when it is set to ignore `exports`. */
function subpathTypes(ending: string): Manifest {
  const asIs = { "dist/*": ["dist/*"], "package.json": ["package.json"] };
  return { typesVersions: { "*": { ...asIs, "*": [`dist/*${ending}`] } } };
}

const GROUP_KEYWORDS: Record<string, string[]> = {
  core: ["numerics"],
  special: ["math", "special-functions"],
  random: ["random", "prng", "sampling"],
  dists: ["statistics", "distribution"],
  stats: ["statistics", "strided"],
  iter: ["iterator", "stream"],
  estimate: ["estimation", "monte-carlo"],
};

function keywordsOf(pkg: Package): string[] {
  const ofGroup = GROUP_KEYWORDS[pkg.group] ?? Object.values(GROUP_KEYWORDS).flat();
  return [...new Set(["ogive", "probability", ...ofGroup, ...pkg.path.split("/").slice(1)])];
}

function common(pkg: Package, description: string): Manifest {
  return {
    name: pkg.name,
    version: versionOf(pkg),
    description,
    keywords: keywordsOf(pkg),
    license: "MIT",
    type: "module",
    sideEffects: false,
    engines: { node: "^20.19.0 || >=22.12.0" },
    files: FILES,
    publishConfig: { access: "public" },
    main: "dist/index.cjs",
    module: "dist/index.js",
    types: "dist/index.d.cts",
  };
}

function libraryManifest(pkg: Package): Manifest {
  const source = (module: string): Manifest => ({ "ogive-source": `./src/${module}.ts` });
  // These are for the other packages' ES modules and declarations, and are no public interface.
  const shared = sharesModules(pkg) && { "./*": { ...source("*"), default: "./dist/*.js" } };
  const bin = binsOf([pkg]);
  return {
    ...common(pkg, outlineOf(pkg).description),
    ...(Object.keys(bin).length > 0 && { bin }),
    exports: {
      ".": { ...source("index"), ...entry("index") },
      "./package.json": "./package.json",
      ...shared,
    },
    // publint wants a pattern to match some published file.
    ...(shared && { ...subpathTypes(".d.ts"), files: [...FILES, "src"] }),
    dependencies: { ...pinned(dependenciesOf(pkg)), ...librariesOf(pkg) },
  };
}

function privateManifest(pkg: Package): Manifest {
  const hasIndex = existsSync(join(pkg.folder, "src", "index.ts"));
  const siblings = dependenciesOf(pkg).map(({ name }) => [name, "*"]);
  return {
    name: pkg.name,
    version: "0.0.0",
    private: true,
    type: "module",
    sideEffects: false,
    exports: { ...(hasIndex && { ".": "./src/index.ts" }), "./*": "./src/*.ts" },
    dependencies: { ...Object.fromEntries(siblings.sort()), ...librariesOf(pkg) },
  };
}

const umbrellaFields: Manifest = {
  ...common(umbrella, "Probability for TypeScript and JavaScript, right far into the tails."),
  bin: { ogive: "dist/cli.js", ...binsOf(packages) },
  exports: {
    ".": entry("index"),
    "./package.json": "./package.json",
    // These are for a script tag, and have none of the other formats.
    "./browser/*": null,
    "./*": entry("*"),
  },
  ...subpathTypes(".d.cts"),
};

/** The root is what a git URL installs: the umbrella again, with every package inside it. */
function rootManifest(): Manifest {
  const { scripts, devDependencies } = JSON.parse(current(ROOT));
  const patterns = allPackages.map(({ path }) => `lib/${path.replace(/\/[^/]+/g, "/*")}`);
  const workspaces = [...new Set(patterns), "lib/ogive"];
  return {
    ...umbrellaFields,
    files: ["dist"],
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
  ...allPackages.map((pkg): [string, Manifest] => [
    pkg.folder,
    isPrivate(pkg) ? privateManifest(pkg) : libraryManifest(pkg),
  ]),
  [umbrella.folder, { ...umbrellaFields, dependencies: pinned(packages) }],
  [ROOT, rootManifest()],
];

for (const [folder, manifest] of manifests) {
  update(join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}
problems.push(...brokenRules(allSources()));
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
