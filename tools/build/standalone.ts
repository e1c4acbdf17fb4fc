/** A copy of a package that holds all that it needs, and so installs with no registry. */
import { cpSync, existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { PackageDoc } from "../docs/extract.js";
import {
  filesUnder,
  type Package,
  packages,
  ROOT,
  read,
  relativeSpecifier,
  resolveSpecifier,
  rewriteSpecifiers,
  umbrella,
  write,
} from "../workspace.js";
import type { Contents } from "./bundles.js";
import { interfaceOf, namespacesIn, umbrellaInterface } from "./interface.js";
import { type Unit, writeShared } from "./sharing.js";

/** A file, by its package and its place in that package's dist/. */
type Built = [pkg: Package, name: string];

const distOf = ({ folder }: Package): string => join(folder, "dist");

/** Node runs CommonJS files, so they take its bundles. Other files are for bundlers. */
const endingFor = (importer: string): string => (importer.endsWith(".cjs") ? ".cjs" : ".js");

/** The file that `specifier` means in a built file, unless it is Node's or an outside library's. */
function importedBy([pkg, name]: Built, specifier: string): Built | undefined {
  const found = resolveSpecifier(specifier);
  if (found) return [found.pkg, found.module + endingFor(name)];
  const file = resolve(distOf(pkg), dirname(name), specifier);
  const isOwn = specifier.startsWith(".") && existsSync(file);
  return isOwn ? [pkg, relative(distOf(pkg), file)] : undefined;
}

/**
 * Copies the owner's dist/ to `out`, then the `extra` files and whatever any of them imports.
 * Another package's index.js becomes `its/path.js`, and its formula.js `its/path.formula.js`: a
 * folder for each would take as much of the disk as a file.
 */
export function copyLinked(
  owner: Package,
  out: string,
  extra: Built[] = [],
  isKept = (_file: Built) => true,
): void {
  function placeOf([pkg, name]: Built): string {
    if (pkg === owner) return join(out, name);
    return join(out, `${pkg.path}.${name.replace(/^index\./, "").replace(/[\\/]/g, ".")}`);
  }
  const own = filesUnder(distOf(owner)).map(
    (file): Built => [owner, relative(distOf(owner), file)],
  );
  const copies = new Map([...own, ...extra].map((file) => [placeOf(file), file]));
  function need(file: Built): void {
    if (!copies.has(placeOf(file))) copies.set(placeOf(file), file);
  }
  for (const [place, file] of copies) {
    if (!isKept(file)) continue;
    const [pkg, name] = file;
    if (name.endsWith(".gz")) {
      cpSync(join(distOf(pkg), name), place);
      continue;
    }
    const isTypes = /\.d\.c?ts$/.test(name);
    const code = rewriteSpecifiers(read(distOf(pkg), name), (specifier) => {
      const imported = importedBy(file, specifier);
      if (!imported) return specifier;
      need(isTypes ? [imported[0], imported[1].replace(/\.js$/, ".d.ts")] : imported);
      return relativeSpecifier(place, placeOf(imported));
    });
    write(place, code);
  }
}

/** Each family with its packages, and each other package by itself. */
function unitsOf(docs: PackageDoc[], contents: Map<string, Contents>): Unit[] {
  const families = namespacesIn(umbrellaInterface(docs)).flatMap(namespacesIn);
  const units = new Map(families.map((family) => [family.path, [family]]));
  for (const entry of docs.map(interfaceOf)) {
    const family = units.get(dirname(entry.path));
    if (family) family.push(entry);
    else units.set(entry.path, [entry]);
  }
  return [...units].map(([path, entries]) => ({
    entries,
    contents: contents.get(path) as Contents,
  }));
}

/** The root's dist/: the umbrella, with each package in the place of the subpath that led to it. */
export async function buildStandalone(
  docs: PackageDoc[],
  contents: Map<string, Contents>,
): Promise<void> {
  const out = join(ROOT, "dist");
  const modules = packages.flatMap((pkg): Built[] => [
    [pkg, "index.js"],
    [pkg, "index.d.ts"],
  ]);
  // The bundles of packages and families give way to shared ones.
  const isKept = ([pkg, name]: Built): boolean =>
    !name.endsWith(".bundle.cjs") || (pkg === umbrella && name === "index.bundle.cjs");
  copyLinked(umbrella, out, modules, isKept);
  await writeShared(unitsOf(docs, contents), out);
}
