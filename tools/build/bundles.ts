/**
 * Node takes about a millisecond to find and link each module, and a function may need fifty. So
 * what Node loads is one CommonJS file with all that it needs. Bundlers get the ES modules instead,
 * through the `module` export condition, and share the code between packages.
 */
import { basename, relative } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { LIB, type Package, ROOT } from "../workspace.js";
import { moduleExports, writeForwarder } from "./facades.js";
import type { Interface } from "./interface.js";

/** What a bundle holds. */
export interface Contents {
  /** How much of it each module takes. */
  bytes: Map<string, number>;
  needsNode: boolean;
}

/** Makes CommonJS of the built ES modules. */
export const FROM_MODULES = {
  bundle: true,
  format: "cjs",
  platform: "neutral",
  conditions: ["module"],
  mainFields: ["module", "main"],
  tsconfigRaw: {},
} satisfies BuildOptions;

/** A bundler renames a function whose name is taken, and one that a helper makes may have none. */
const NAMED = `
const named = (value, name) =>
  typeof value === "function" && value.name !== name
    ? Object.defineProperty(value, "name", { value: name })
    : value;
`;

/** The module that gathers an interface into plain objects, which are faster to read than getters. */
export function gather(entry: Interface): string {
  const imported = new Map<Package, string>();
  function record({ values }: Interface): string {
    const fields = [...values].map(([key, value]) => {
      if ("values" in value) return `"${key}": ${record(value)}`;
      if (!imported.has(value.pkg)) imported.set(value.pkg, `package${imported.size}`);
      return `${key}: named(${imported.get(value.pkg)}.${value.name}, "${value.name}")`;
    });
    return `{ ${fields.join(", ")} }`;
  }
  const body = moduleExports(entry, record(entry));
  const imports = [...imported].map(([{ name }, local]) => `import * as ${local} from "${name}";`);
  return imports.join("\n") + NAMED + body;
}

/** Writes `stem.bundle.cjs` for each stem. It gives their contents by the entries' paths. */
export async function writeBundles(
  entries: Map<string, Interface>,
): Promise<Map<string, Contents>> {
  const entryAt = (specifier: string): Interface =>
    entries.get(specifier.replace(/^(gather:)+/, "")) as Interface;
  const gathering: Plugin = {
    name: "gather",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^gather:/ }, ({ path }) => ({ path, namespace: "gather" }));
      onLoad({ filter: /./, namespace: "gather" }, ({ path }) => ({
        contents: gather(entryAt(path)),
        resolveDir: LIB,
      }));
    },
  };
  const { metafile } = await build({
    ...FROM_MODULES,
    entryPoints: [...entries.keys()].map((stem) => ({
      in: `gather:${stem}`,
      out: relative(ROOT, stem),
    })),
    outdir: ROOT,
    outExtension: { ".js": ".bundle.cjs" },
    absWorkingDir: LIB,
    plugins: [gathering],
    external: ["node:*"],
    banner: { js: '"use strict";' },
    // Jest has no import().
    supported: { "dynamic-import": false },
    // Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    metafile: true,
  });
  return new Map(
    Object.values(metafile.outputs).map(({ entryPoint, inputs, imports }) => {
      const sizes = Object.entries(inputs).map(
        ([file, input]) => [file, input.bytesInOutput] as const,
      );
      const contents = { bytes: new Map(sizes), needsNode: imports.length > 0 };
      return [entryAt(entryPoint as string).path, contents];
    }),
  );
}

/** The same, with the `stem.cjs` that leads to each bundle. */
export function bundleForNode(entries: Map<string, Interface>): Promise<Map<string, Contents>> {
  for (const stem of entries.keys()) writeForwarder(stem, `./${basename(stem)}.bundle.cjs`);
  return writeBundles(entries);
}
