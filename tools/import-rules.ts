/** The rules that imports must keep, which docs/architecture.md states. Type-only imports count. */
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { circlesIn } from "./circles.js";
import { allowedLibraries, libraryOf } from "./graph.js";
import { outlineOf } from "./outline.js";
import {
  allPackages,
  GROUPS,
  isPrivate,
  type Package,
  packageHolding,
  read,
  resolveSpecifier,
  ROOT,
  specifiersIn,
  targetOf,
} from "./workspace.js";

/** The code of each file, by its absolute path. */
export type Sources = Map<string, string>;

function typeScriptUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : typeScriptUnder(path);
    return path.endsWith(".ts") ? [path] : [];
  });
}

/** The source of the packages, the tools and the site. */
export function allSources(): Sources {
  const folders = allPackages.map(({ folder }) => join(folder, "src"));
  const files = [...folders, join(ROOT, "tools"), join(ROOT, "docs", "site")].flatMap(
    typeScriptUnder,
  );
  return new Map(files.map((file) => [file, read(file)]));
}

/** Only the commands and the estimation tools may use Node and outside libraries. */
function mayImportOutside(pkg: Package, specifier: string): boolean {
  const isTool = pkg.group === "estimate" || pkg.group === "cli";
  return specifier.startsWith("node:") ? isTool : libraryOf(specifier) in allowedLibraries(pkg);
}

/** A package with a default export is a function's. Any other is a home for shared code. */
function isFunction(pkg: Package): boolean {
  return !isPrivate(pkg) && outlineOf(pkg).main !== undefined;
}

function areOneFamily(a: Package, b: Package): boolean {
  return a.group === "dists" && dirname(a.path) === dirname(b.path);
}

/** Why `file` in `pkg` may not import `specifier`, and what to do instead. */
function objectionTo(specifier: string, file: string, pkg: Package): string | undefined {
  if (specifier.startsWith(".")) {
    if (packageHolding(resolve(dirname(file), specifier)) === pkg) return undefined;
    return "which is outside its package's src. Import it by its package's name";
  }
  const found = resolveSpecifier(specifier);
  if (!found) {
    if (mayImportOutside(pkg, specifier)) return undefined;
    return "which is no package of Ogive. Only estimate and cli may use Node, or a library in the root's package.json";
  }
  const { pkg: owner, module } = found;
  const isLater = GROUPS.indexOf(owner.group) > GROUPS.indexOf(pkg.group);
  if (isLater && !(owner.group === "special" && module === "formula")) {
    return `which is in a later group. Move what ${pkg.group} needs of it into lib/core`;
  }
  const isOpen = module === "index" || module === "formula" || areOneFamily(pkg, owner);
  if (isOpen || !isFunction(owner)) return undefined;
  return `a helper inside the function ${owner.path}. Move it to a package in lib/core, or name it formula.ts if it is that function for numbers`;
}

const shown = (file: string): string => relative(ROOT, file);

/** A message for each broken rule, which says what to do. */
export function brokenRules(sources: Sources): string[] {
  const problems: string[] = [];
  const ofFiles = new Map<string, Set<string>>();
  const ofPackages = new Map<string, Set<string>>();
  for (const [file, code] of sources) {
    const specifiers = specifiersIn(code);
    ofFiles.set(file, new Set(specifiers.flatMap((specifier) => targetOf(file, specifier) ?? [])));
    const pkg = packageHolding(file);
    if (!pkg) continue;
    const needed = ofPackages.get(pkg.name) ?? new Set();
    ofPackages.set(pkg.name, needed);
    for (const specifier of specifiers) {
      const objection = objectionTo(specifier, file, pkg);
      if (objection) problems.push(`${shown(file)} imports ${specifier}, ${objection}.`);
      const owner = resolveSpecifier(specifier)?.pkg;
      if (owner) needed.add(owner.name);
    }
  }
  const circles = (kind: string, paths: string[][], home: string): string[] =>
    paths.map(
      (path) =>
        `These ${kind} import each other in a circle: ${path.join(" → ")}. Move what they share, types included, into ${home} that imports none of them.`,
    );
  return [
    ...problems,
    ...circles(
      "files",
      circlesIn(ofFiles).map((path) => path.map(shown)),
      "a file",
    ),
    ...circles("packages", circlesIn(ofPackages), "a package"),
  ];
}
