/** What each entry point exports: a package's own names, or a namespace of several packages'. */
import { camelCase } from "@ogive/cli-catalog/names";
import type { PackageDoc, TypeDoc } from "../docs/extract.js";
import type { Package } from "../workspace.js";

const NAMESPACES = ["dists", "special", "random", "stats", "iter"];

/** An export of a package, by the name that it has there. */
export interface Binding {
  pkg: Package;
  name: string;
}

export interface Interface {
  /** Its subpath of the umbrella, which for the umbrella itself is `index`. */
  path: string;
  main?: string;
  values: Map<string, Binding | Interface>;
  types: TypeDoc[];
}

export function interfaceOf({ pkg, main, exports, types }: PackageDoc): Interface {
  const values = new Map(exports.map(({ name }) => [name, { pkg, name }]));
  return { path: pkg.path, main, values, types };
}

/** The namespace of the folder `path`: its packages' exports, and a namespace for each subfolder. */
function namespaceOf(path: string, docs: PackageDoc[]): Interface {
  const values: Interface["values"] = new Map();
  const types = new Map<string, TypeDoc>();
  for (const doc of docs.filter(({ pkg }) => pkg.path.startsWith(`${path}/`))) {
    const child = doc.pkg.path.slice(path.length + 1).split("/")[0];
    const alias = camelCase(child);
    if (doc.pkg.path !== `${path}/${child}`) {
      if (!values.has(alias)) values.set(alias, namespaceOf(`${path}/${child}`, docs));
      continue;
    }
    for (const [name, value] of interfaceOf(doc).values) values.set(name, value);
    if (doc.main) values.set(alias, { pkg: doc.pkg, name: doc.main });
    for (const type of doc.types) types.set(type.name, type);
  }
  return { path, values, types: [...types.values()] };
}

export function umbrellaInterface(docs: PackageDoc[]): Interface {
  const values = new Map(NAMESPACES.map((name) => [name, namespaceOf(name, docs)]));
  return { path: "index", values, types: [] };
}

export function namespacesIn({ values }: Interface): Interface[] {
  return [...values.values()].filter((value) => "values" in value);
}
