/** Builds for a script tag: each is one minified ES module, and the same code as UMD. */
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { camelCase } from "@ogive/cli-catalog/names";
import { build } from "esbuild";
import type { PackageDoc } from "../docs/extract.js";
import { type Package, packages, ROOT, read, specifiersIn, umbrella, write } from "../workspace.js";
import { FROM_MODULES, gather } from "./bundles.js";
import { docsOf } from "./docs.js";
import { moduleFacade } from "./facades.js";
import { type Interface, interfaceOf, umbrellaInterface } from "./interface.js";
import { licensesOf } from "./licenses.js";

/** Makes a classic script UTF-8 on any page. esbuild escapes all but the letters in a pattern. */
const BYTE_ORDER_MARK = "\uFEFF";

export const needsNode = ({ folder }: Package): boolean =>
  specifiersIn(read(folder, "dist", "index.bundle.cjs")).some((name) => name.startsWith("node:"));

/** The names that lead to an entry point from the global object: `ogive`, and then its path. */
export const globalOf = (path: string): string[] =>
  path === "index" ? ["ogive"] : ["ogive", ...path.split("/").map(camelCase)];

/** Scripts may load in any order, so each adds to the global `ogive` and never replaces it. */
function toGlobal({ path }: Interface): string {
  const names = globalOf(path);
  const last = names.length > 1 && names.pop();
  const holder = names.reduce((outer, name) => `(${outer}.${name} ??= {})`, "globalThis");
  return last ? `${holder}.${last} = load()` : `Object.assign(${holder}, load())`;
}

/** Writes an entry point's two files to each folder, and gives their names. */
export async function writeForBrowsers(entry: Interface, folders: string[]): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...FROM_MODULES,
    stdin: { contents: gather(entry), resolveDir: ROOT },
    minify: true,
    lineLimit: 1000,
    metafile: true,
    write: false,
  });
  const licenses = `Ogive\n\n${read(ROOT, "LICENSE")}\n\n${licensesOf(Object.keys(metafile.inputs))}`;
  const notice = `/*! ${licenses.trim()}\n*/\n`;
  const load = `() => {\n"use strict";\nconst module = {};\n${outputFiles[0].text}return module.exports;\n}`;
  const umd = `((load) => {
  if (typeof define === "function" && define.amd) define([], load);
  else if (typeof module === "object" && module?.exports) module.exports = load();
  else ${toGlobal(entry)};
})(${load});\n`;
  const stem = entry.path === "index" ? "ogive" : `ogive-${entry.path.replaceAll("/", "-")}`;
  const files = new Map([
    [`${stem}.js`, `${notice}const exported = (${load})();\n${moduleFacade(entry)}`],
    [`${stem}.umd.js`, BYTE_ORDER_MARK + notice + umd],
  ]);
  for (const [name, code] of files) for (const folder of folders) write(join(folder, name), code);
  return [...files.keys()];
}

/** A tool with a main function is that function, and any other is a namespace. */
function toolsInterface(docs: PackageDoc[]): Interface {
  const values: Interface["values"] = new Map();
  for (const doc of docs.filter(({ pkg }) => pkg.group === "estimate" && !needsNode(pkg))) {
    const { pkg, main } = doc;
    values.set(camelCase(basename(pkg.path)), main ? { pkg, name: main } : interfaceOf(doc));
  }
  return { path: "estimate", values, types: [] };
}

export async function buildForBrowsers(): Promise<void> {
  const docs = await docsOf(packages);
  const outs = [umbrella.folder, ROOT].map((folder) => join(folder, "dist", "browser"));
  for (const out of outs) {
    rmSync(out, { recursive: true, force: true });
    // With no `type`, Node tells each file's format by its syntax, and so can require the UMD.
    write(join(out, "package.json"), "{}\n");
  }
  const entries = [umbrellaInterface(docs), toolsInterface(docs)];
  await Promise.all(entries.map((entry) => writeForBrowsers(entry, outs)));
}
