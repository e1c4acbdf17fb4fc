/** Who imports whom. */
import { join } from "node:path";
import {
  allPackages,
  filesUnder,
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
export function allowedLibraries(pkg: Package): Record<string, string> {
  if (isPrivate(pkg)) return { ...LIBRARIES, ...root.devDependencies };
  return pkg.group === "estimate" ? LIBRARIES : {};
}

/** The library that a specifier such as `hucre/xlsx` is part of. */
export const libraryOf = (specifier: string): string =>
  specifier.replace(/^((@[^/]+\/)?[^/]+).*/, "$1");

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
