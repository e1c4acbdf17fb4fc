/** A copy of a package that holds all that it needs, and so installs with no registry. */
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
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
import { moduleExports } from "./facades.js";
import type { Interface } from "./interface.js";

/** A file, by its package and its place in that package's dist/. */
type Built = [pkg: Package, name: string];

const distOf = ({ folder }: Package): string => join(folder, "dist");

/** The file that `specifier` means in a built file, unless it is Node's or an outside library's. */
function importedBy([pkg, name]: Built, specifier: string): Built | undefined {
  const found = resolveSpecifier(specifier);
  if (found) return [found.pkg, found.module + (name.endsWith(".cjs") ? ".cjs" : ".js")];
  const file = resolve(distOf(pkg), dirname(name), specifier);
  const isOwn = specifier.startsWith(".") && existsSync(file);
  return isOwn ? [pkg, relative(distOf(pkg), file)] : undefined;
}

/**
 * Copies the owner's dist/ to `out`, then the `extra` files and whatever any of them imports.
 * Another package's index.js becomes `its/path.js`, and its formula.js `its/path.formula.js`: a
 * folder for each would take as much of the disk as a file.
 */
export function copyLinked(owner: Package, out: string, extra: Built[] = []): void {
  function placeOf([pkg, name]: Built): string {
    if (pkg === owner) return join(out, name);
    // A worker is found by its name, beside the code that starts it.
    if (name === "worker.js") return join(out, dirname(pkg.path), name);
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
    const [pkg, name] = file;
    const isTypes = /\.d\.c?ts$/.test(name);
    const code = rewriteSpecifiers(read(distOf(pkg), name), (specifier) => {
      const imported = importedBy(file, specifier);
      if (!imported) return specifier;
      need(isTypes ? [imported[0], imported[1].replace(/\.js$/, ".d.ts")] : imported);
      return relativeSpecifier(place, placeOf(imported));
    });
    write(place, code);
    if (existsSync(join(distOf(pkg), "worker.js"))) need([pkg, "worker.js"]);
  }
}

/** The root's dist/: the umbrella, with each package in the place of the subpath that led to it. */
export function buildStandalone(entries: Interface[]): void {
  const out = join(ROOT, "dist");
  // A family's packages have most of their code in common, so here they share the family's bundle.
  const isInFamily = ({ path }: { path: string }): boolean => path.split("/").length > 2;
  const entryFiles = (pkg: Package): Built[] =>
    ["index.js", "index.d.ts", ...(isInFamily(pkg) ? [] : ["index.cjs"])].map((name) => [
      pkg,
      name,
    ]);
  copyLinked(umbrella, out, packages.flatMap(entryFiles));
  for (const entry of entries.filter(isInFamily)) {
    const family = relativeSpecifier(entry.path, `${dirname(entry.path)}.bundle.cjs`);
    const fields = [...entry.values.keys()].map((name) => `${name}: family.${name}`);
    const body = moduleExports(entry, `{ ${fields.join(", ")} }`);
    write(join(out, `${entry.path}.cjs`), `const family = require("${family}");\n${body}`);
  }
}
