/** Who imports whom, and the rules that those imports must keep. */
import { join } from "node:path";
import {
  allPackages,
  filesUnder,
  GROUPS,
  isPrivate,
  type Package,
  read,
  resolveSpecifier,
  ROOT,
  specifiersIn,
} from "./workspace.js";

function importsOf(pkg: Package): string[] {
  return filesUnder(join(pkg.folder, "src")).flatMap((file) => specifiersIn(read(file)));
}

const imports = new Map(allPackages.map((pkg) => [pkg, importsOf(pkg)]));
const resolved = (pkg: Package): { pkg: Package; module: string }[] =>
  (imports.get(pkg) ?? []).flatMap((specifier) => resolveSpecifier(specifier) ?? []);
const siteImports = filesUnder(join(ROOT, "docs", "site"))
  .flatMap((file) => specifiersIn(read(file)))
  .flatMap((specifier) => resolveSpecifier(specifier) ?? []);
const everyImport = [...allPackages.flatMap(resolved), ...siteImports];

export function dependenciesOf(pkg: Package): Package[] {
  return [...new Set(resolved(pkg).map((found) => found.pkg))];
}

const root = JSON.parse(read(ROOT, "package.json"));

/** The outside libraries that the estimation tools may use, with their ranges: the root's dependencies. */
export const LIBRARIES: Record<string, string> = root.dependencies;

/** A private package is only ever bundled, so it may use the root's `devDependencies` too. */
function allowedLibraries(pkg: Package): Record<string, string> {
  if (isPrivate(pkg)) return { ...LIBRARIES, ...root.devDependencies };
  return pkg.group === "estimate" ? LIBRARIES : {};
}

/** The library that a specifier such as `hucre/xlsx` is part of. */
const libraryOf = (specifier: string): string => specifier.replace(/^((@[^/]+\/)?[^/]+).*/, "$1");

export function librariesOf(pkg: Package): Record<string, string> {
  return Object.fromEntries(
    Object.entries(allowedLibraries(pkg)).filter(([name]) =>
      imports.get(pkg)?.map(libraryOf).includes(name),
    ),
  );
}

/** The given packages and all that they need. */
export function closureOf(roots: Package[]): Package[] {
  const found = new Set(roots);
  for (const pkg of found) for (const dependency of dependenciesOf(pkg)) found.add(dependency);
  return [...found];
}

/** Whether other packages or the site import a module beside the index of `pkg`. */
export function sharesModules(pkg: Package): boolean {
  return everyImport.some((found) => found.pkg === pkg && found.module !== "index");
}

export function brokenRules(pkg: Package): string[] {
  // Only the commands and the estimation tools may use Node and outside libraries.
  const isTool = pkg.group === "estimate" || pkg.group === "cli";
  const own = isTool ? /^(\.\.?\/|node:)/ : /^\.\//;
  const foreign = (imports.get(pkg) ?? []).filter(
    (specifier) =>
      !own.test(specifier) &&
      !resolveSpecifier(specifier) &&
      !(libraryOf(specifier) in allowedLibraries(pkg)),
  );
  const dependencies = dependenciesOf(pkg);
  // A special function's scalar formula is open to every group.
  const later = resolved(pkg)
    .filter((found) => !(found.pkg.group === "special" && found.module === "formula"))
    .map((found) => found.pkg)
    .filter(({ group }) => GROUPS.indexOf(group) > GROUPS.indexOf(pkg.group));
  return [
    ...foreign.map((specifier) => `imports ${specifier}, which is no package of the library`),
    ...later.map(({ name }) => `imports ${name}, which is in a later group`),
    ...(closureOf(dependencies).includes(pkg) ? ["is part of an import cycle"] : []),
  ].map((problem) => `${pkg.name} ${problem}`);
}
