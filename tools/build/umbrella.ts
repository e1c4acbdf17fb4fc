/** The umbrella's subpaths, namespaces and catalog. */
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { catalogOf, dataCallsOf } from "../docs/catalog.js";
import type { PackageDoc } from "../docs/extract.js";
import { binsOf, packages, ROOT, relativeSpecifier, umbrella, write } from "../workspace.js";
import { bundleForNode, type Contents } from "./bundles.js";
import { docsOf } from "./docs.js";
import { writeFacades, writeForwarder } from "./facades.js";
import { type Interface, interfaceOf, namespacesIn, umbrellaInterface } from "./interface.js";
import { buildStandalone } from "./standalone.js";

const DIST = join(umbrella.folder, "dist");

/** A module of re-exports is its own type declaration. */
function writeReexports(entry: Interface, lines: string[]): void {
  const stem = join(DIST, entry.path);
  for (const ending of [".js", ".d.ts"]) write(stem + ending, `${lines.join("\n")}\n`);
  writeFacades(stem, entry);
}

function writeSubpath(doc: PackageDoc): void {
  const { name, path } = doc.pkg;
  const mainLine = doc.main ? [`export { default } from "${name}";`] : [];
  writeReexports(interfaceOf(doc), [`export * from "${name}";`, ...mainLine]);
  writeForwarder(join(DIST, path), name);
}

function writeNamespace(namespace: Interface): void {
  const lines = [...namespace.values].map(([key, value]) => {
    if ("values" in value) {
      const file = relativeSpecifier(join(DIST, namespace.path), join(DIST, `${value.path}.js`));
      return `export * as ${key} from "${file}";`;
    }
    const names = key === value.name ? "*" : `{ ${value.name} as ${key} }`;
    return `export ${names} from "${value.pkg.name}";`;
  });
  writeReexports(namespace, [...new Set(lines)]);
  namespacesIn(namespace).forEach(writeNamespace);
}

/** Builds the umbrella and the root's copy anew, given the contents of the packages' bundles. */
export async function buildUmbrella(ofPackages: Map<string, Contents>): Promise<void> {
  const copy = join(ROOT, "dist");
  for (const folder of [DIST, copy]) rmSync(folder, { recursive: true, force: true });
  const docs = await docsOf(packages);
  const whole = umbrellaInterface(docs);
  docs.forEach(writeSubpath);
  writeNamespace(whole);
  // A group is a part of the whole library's bundle. A family has a bundle of its own.
  const groups = namespacesIn(whole);
  for (const { path } of groups) writeForwarder(join(DIST, path), "./index.cjs", path);
  const bundled = [whole, ...groups.flatMap(namespacesIn)];
  const ofNamespaces = await bundleForNode(
    new Map(bundled.map((entry) => [join(DIST, entry.path), entry])),
  );
  writeFileSync(join(DIST, "catalog.json.gz"), gzipSync(JSON.stringify(catalogOf(docs))));
  write(join(DIST, "calls.json"), JSON.stringify(dataCallsOf(docs)));
  for (const pkg of packages) {
    for (const bin of Object.values(binsOf([pkg])))
      cpSync(join(pkg.folder, bin), join(umbrella.folder, bin));
  }
  await buildStandalone(docs, new Map([...ofPackages, ...ofNamespaces]));
  for (const bin of Object.values(binsOf(packages))) chmodSync(join(ROOT, bin), 0o755);
}
