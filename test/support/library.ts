import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { attach } from "../../tools/kernels/attach.js";
import { packages, ROOT, read } from "../../tools/workspace.js";

const withKernels = {
  name: "attach-kernels",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: attach(path, read(path)).code,
      loader: "ts",
    })),
};

async function bundleSources() {
  const lines = packages.map(
    ({ folder }, i) => `export * as p${i} from ${JSON.stringify(join(folder, "src", "index.ts"))};`,
  );
  const { outputFiles } = await build({
    stdin: { contents: lines.join("\n"), resolveDir: ROOT },
    bundle: true,
    conditions: ["ogive-source"],
    platform: "node",
    plugins: [withKernels],
    // Only a worker thread needs import.meta, and that needs the build too.
    logOverride: { "empty-import-meta": "silent" },
    write: false,
  });
  const code = `"use strict";${outputFiles[0].text}`;
  return compileFunction(code, ["module", "require"], { filename: "bundled-sources.js" });
}

let bundle;

/**
 * A fresh copy of every package's exports by its path, straight from the source. It is one bundle,
 * since Vitest reads each imported name through a getter, which makes numerical code five times slower.
 */
export async function loadLibrary() {
  bundle ??= await bundleSources();
  const module = {};
  bundle(module, createRequire(import.meta.url));
  return new Map(packages.map(({ path }, i) => [path, { ...module.exports[`p${i}`] }]));
}

export { relativeError } from "../../tools/accuracy/cases.js";

/** Property tests give the same cases on every run. */
export const SEEDED = { seed: 1875, numRuns: 300 };
