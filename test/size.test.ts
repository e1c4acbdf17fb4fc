import { expect, test } from "vitest";
import { bundled, gzippedSize } from "../tools/bench/bundle.js";
import { closureOf } from "../tools/graph.js";
import { packages, umbrella } from "../tools/workspace.js";

const packageAt = (path) => packages.find((candidate) => candidate.path === path);

test.each([
  ["dists/triangular/quantile", "*", 4500, 6],
  ["dists/normal/cdf", "{ cdf }", 5800, 11],
  ["dists/beta/quantile", "*", 10_500, 21],
  ["stats/mean", "*", 6000, 10],
  ["stats/ttest2", "*", 11_000, 30],
])("%s, as %s, is at most %i bytes in %i packages", async (path, names, bytes, count) => {
  const pkg = packageAt(path);
  expect(await gzippedSize(pkg, names)).toBeLessThanOrEqual(bytes);
  expect(closureOf([pkg]).length).toBeLessThanOrEqual(count);
});

test("the whole umbrella is at most 250 kB", async () => {
  expect(await gzippedSize(umbrella)).toBeLessThanOrEqual(250_000);
});

test("a function brings its own kernel, and none of its companions'", async () => {
  const kernelsIn = async (names) =>
    (await bundled(packageAt("dists/normal/cdf"), names)).match(/program:"/g).length;
  expect([await kernelsIn("{ cdf }"), await kernelsIn("{ cdf, sf }")]).toEqual([1, 2]);
});
