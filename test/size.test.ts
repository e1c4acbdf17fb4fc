import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { closureOf } from "../tools/graph.js";
import { packages, ROOT } from "../tools/workspace.js";

test.each([
  ["dists/triangular/quantile", 3500, 5],
  ["dists/beta/quantile", 10_000, 20],
])("%s is at most %i bytes in %i packages", async (path, bytes, count) => {
  const pkg = packages.find((candidate) => candidate.path === path);
  const { outputFiles } = await build({
    entryPoints: [join(pkg.folder, "dist", "modules.js")],
    absWorkingDir: ROOT,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(bytes);
  expect(closureOf([pkg]).length).toBeLessThanOrEqual(count);
});
