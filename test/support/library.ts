import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { withKernels } from "../../tools/build/kernels.js";
import { ROOT, read } from "../../tools/workspace.js";
import { chosen } from "./chosen.js";

const attaching = {
  name: "attach-kernels",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: (await withKernels(path, read(path))).code,
      loader: "ts",
    })),
};

async function bundleSources() {
  const lines = chosen.map(
    ({ folder }, i) => `export * as p${i} from ${JSON.stringify(join(folder, "src", "index.ts"))};`,
  );
  const { outputFiles } = await build({
    stdin: { contents: lines.join("\n"), resolveDir: ROOT },
    bundle: true,
    conditions: ["ogive-source"],
    platform: "node",
    plugins: [attaching],
    write: false,
  });
  const code = `"use strict";${outputFiles[0].text}`;
  return compileFunction(code, ["module", "require"], { filename: "bundled-sources.js" });
}

let bundle;

/**
 * A fresh copy of every chosen package's exports by its path, straight from the source. It is one bundle,
 * since Vitest reads each imported name through a getter, which makes numerical code five times slower.
 */
export async function loadLibrary() {
  bundle ??= await bundleSources();
  const module = {};
  bundle(module, createRequire(import.meta.url));
  return new Map(chosen.map(({ path }, i) => [path, { ...module.exports[`p${i}`] }]));
}

export { relativeError } from "../../tools/accuracy/cases.js";

/** Property tests give the same cases on every run. */
export const SEEDED = { seed: 1875, numRuns: 300 };
