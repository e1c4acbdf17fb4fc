/** Who imports whom, and the rules that those imports must keep. */
import { join } from "node:path";
import {
  filesUnder,
  GROUPS,
  type Package,
  packages,
  read,
  resolveSpecifier,
  ROOT,
  specifiersIn,
} from "./workspace.js";

function importsOf(pkg: Package): string[] {
  return filesUnder(join(pkg.folder, "src")).flatMap((file) => specifiersIn(read(file)));
}

const imports = new Map(packages.map((pkg) => [pkg, importsOf(pkg)]));
const resolved = (pkg: Package): { pkg: Package; module: string }[] =>
  (imports.get(pkg) ?? []).flatMap((specifier) => resolveSpecifier(specifier) ?? []);
const everyImport = packages.flatMap(resolved);

export function dependenciesOf(pkg: Package): Package[] {
  return [...new Set(resolved(pkg).map((found) => found.pkg))];
}

/** The outside libraries that the estimation tools may use, with their ranges: the root's dependencies. */
export const LIBRARIES: Record<string, string> = JSON.parse(
  read(ROOT, "package.json"),
).dependencies;

export function librariesOf(pkg: Package): Record<string, string> {
  return Object.fromEntries(
    Object.entries(LIBRARIES).filter(([name]) => imports.get(pkg)?.includes(name)),
  );
}

/** The given packages and all that they need. */
export function closureOf(roots: Package[]): Package[] {
  const found = new Set(roots);
  for (const pkg of found) for (const dependency of dependenciesOf(pkg)) found.add(dependency);
  return [...found];
}

/** Whether other packages import a module beside the index of `pkg`. */
export function sharesModules(pkg: Package): boolean {
  return everyImport.some((found) => found.pkg === pkg && found.module !== "index");
}

export function brokenRules(pkg: Package): string[] {
  // Only the estimation tools, which have commands, may use Node and outside libraries.
  const isTool = pkg.group === "estimate";
  const own = isTool ? /^(\.\.?\/|node:)/ : /^\.\//;
  const foreign = (imports.get(pkg) ?? []).filter(
    (specifier) =>
      !own.test(specifier) && !resolveSpecifier(specifier) && !(isTool && specifier in LIBRARIES),
  );
  const dependencies = dependenciesOf(pkg);
  const later = dependencies.filter(
    ({ group }) => GROUPS.indexOf(group) > GROUPS.indexOf(pkg.group),
  );
  return [
    ...foreign.map((specifier) => `imports ${specifier}, which is no package of the library`),
    ...later.map(({ name }) => `imports ${name}, which is in a later group`),
    ...(closureOf(dependencies).includes(pkg) ? ["is part of an import cycle"] : []),
  ].map((problem) => `${pkg.name} ${problem}`);
}
