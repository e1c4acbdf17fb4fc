import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { closureOf } from "../tools/graph.js";
import { packages, ROOT, umbrella } from "../tools/workspace.js";

const packageAt = (path) => packages.find((candidate) => candidate.path === path);

async function bundled({ folder }, names = "*") {
  const entry = JSON.stringify(join(folder, "dist", "index.js"));
  const { outputFiles } = await build({
    stdin: { contents: `export ${names} from ${entry};`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

test.each([
  ["dists/triangular/quantile", "*", 3500, 5],
  ["dists/normal/cdf", "{ cdf }", 4500, 10],
  ["dists/beta/quantile", "*", 10_000, 20],
])("%s, as %s, is at most %i bytes in %i packages", async (path, names, bytes, count) => {
  const pkg = packageAt(path);
  expect(gzipSync(await bundled(pkg, names)).length).toBeLessThanOrEqual(bytes);
  expect(closureOf([pkg]).length).toBeLessThanOrEqual(count);
});

test("the whole umbrella is at most 250 kB", async () => {
  expect(gzipSync(await bundled(umbrella)).length).toBeLessThanOrEqual(250_000);
});

test("a function brings its own kernel, and none of its companions'", async () => {
  const kernelsIn = async (names) =>
    (await bundled(packageAt("dists/normal/cdf"), names)).match(/program:"/g).length;
  expect([await kernelsIn("{ cdf }"), await kernelsIn("{ cdf, sf }")]).toEqual([1, 2]);
});
