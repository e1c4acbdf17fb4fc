/** The umbrella's re-exports and commands, and its self-contained copy at the root. */
import { chmodSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { build } from "esbuild";
import { camelCase } from "../../lib/ogive/src/names.js";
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
import { writeCommonJs } from "./commonjs.js";

const DIST = join(umbrella.folder, "dist");
const NAMESPACES = ["dists", "special", "random", "stats", "iter"];

/** A module of re-exports is its own type declaration. */
function writeReexports(path: string, lines: string[]): void {
  for (const ending of [".js", ".d.ts"]) write(join(DIST, path + ending), `${lines.join("\n")}\n`);
}

function writeSubpath({ pkg, main }: PackageDoc): void {
  const mainLine = main ? [`export { default } from "${pkg.name}";`] : [];
  writeReexports(pkg.path, [`export * from "${pkg.name}";`, ...mainLine]);
  writeCommonJs(join(DIST, pkg.path), Boolean(main));
}

/** Writes the namespace of the folder `path`: its packages' exports, and a namespace a subfolder. */
function writeNamespace(path: string, docs: PackageDoc[]): void {
  const lines = docs
    .filter(({ pkg }) => pkg.path.startsWith(`${path}/`))
    .flatMap(({ pkg, main }) => {
      const child = pkg.path.slice(path.length + 1).split("/")[0];
      const name = camelCase(child);
      if (pkg.path !== `${path}/${child}`) {
        return [`export * as ${name} from "./${basename(path)}/${child}.js";`];
      }
      const alias =
        main && main !== name ? [`export { ${main} as ${name} } from "${pkg.name}";`] : [];
      return [`export * from "${pkg.name}";`, ...alias];
    });
  writeReexports(path, lines.length > 0 ? [...new Set(lines)] : ["export {};"]);
  writeCommonJs(join(DIST, path), false);
}

function foldersAbove({ path }: Package): string[] {
  const parts = path.split("/");
  return parts.slice(1).map((_, depth) => parts.slice(0, depth + 1).join("/"));
}

export async function buildUmbrella(docs: PackageDoc[], catalog: unknown): Promise<void> {
  docs.forEach(writeSubpath);
  const folders = packages.filter(({ group }) => NAMESPACES.includes(group)).flatMap(foldersAbove);
  for (const path of new Set([...NAMESPACES, ...folders])) writeNamespace(path, docs);
  const root = NAMESPACES.map((name) => `export * as ${name} from "./${name}.js";`);
  for (const stem of ["modules", "index"]) writeReexports(stem, root);
  writeCommonJs(join(DIST, "index"), false);
  write(join(DIST, "catalog.json"), JSON.stringify(catalog));

  await build({
    entryPoints: [join(umbrella.folder, "src", "cli.ts")],
    outdir: DIST,
    bundle: true,
    splitting: true,
    chunkNames: "cli-[name]-[hash]",
    format: "esm",
    platform: "node",
  });
  chmodSync(join(DIST, "cli.js"), 0o755);
}

/** Copies the umbrella and every package into the root's dist/, linked within it. */
export function buildStandalone(): void {
  const home = (pkg: Package): string =>
    pkg === umbrella ? join(ROOT, "dist") : join(ROOT, "dist", "packages", pkg.path);
  for (const pkg of [umbrella, ...packages]) {
    const dist = join(pkg.folder, "dist");
    for (const file of filesUnder(dist)) {
      const target = join(home(pkg), relative(dist, file));
      const code = rewriteSpecifiers(read(file), (specifier) => {
        const found = resolveSpecifier(specifier);
        if (!found) return specifier;
        // The root's `imports` choose between the bundle and the modules, as `exports` would.
        if (found.module === "index") return `#${found.pkg.path}`;
        return relativeSpecifier(target, join(home(found.pkg), `${found.module}.js`));
      });
      write(target, code);
    }
  }
  chmodSync(join(ROOT, "dist", "cli.js"), 0o755);
}
