// What each release promised, checked on the build. A release is one file in data/released:
// `exported` has the names that each path offered, and `stored` has saved Squiggle values with their
// first samples.
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, ROOT, read } from "../tools/workspace.js";

const require = createRequire(join(ROOT, "package.json"));

const releases = filesUnder(join(ROOT, "test", "data", "released"))
  .filter((file) => file.endsWith(".json"))
  .map((file) => [basename(file, ".json"), JSON.parse(read(file))]);

describe.each(releases)("release %s", (_, { exported, stored }) => {
  test.each(Object.entries(exported))("%s keeps its exports", (path, names) => {
    const isMissing = (name) =>
      name.split(".").reduce((part, key) => part?.[key], require(path)) === undefined;
    expect(names.split(" ").filter(Boolean).filter(isMissing)).toEqual([]);
  });

  test.each(stored)("the stored value of $source keeps its samples", ({ data, samples }) => {
    const now = require("ogive/estimate/squiggle").deserialize(data).samples();
    const isKept = (x, i) => Math.abs(now[i] - x) <= 1e-9 * Math.abs(x);
    expect(samples.filter((x, i) => !isKept(x, i))).toEqual([]);
  });
});

describe("programs written for 3be42d6", () => {
  const { dists, random, special, stats } = require("ogive");
  const { constant, estimate, samples, sensitivity } = require("ogive/estimate/engine");
  const { fermi } = require("ogive/estimate/fermi");
  const { run } = require("ogive/estimate/squiggle");
  const { estimateInThreads } = require("ogive/estimate/threads");
  const draw = (options) => dists.normal.random.factory(0, 1, options)();
  const ks = (options) => stats.kstest([0.5], "uniform", 0, 1, options);

  test.each([
    [() => estimate(constant(2), { samples: 1000, threads: 2 }).mean, 2],
    [() => samples(constant(1), 2, { samples: 5, seed: 1 }).length, 2],
    [() => [constant(3)].map(estimate)[0].mean, 3],
    [() => [constant(3)].map(sensitivity)[0].length, 0],
    [async () => (await [constant(3)].map(estimateInThreads)[0]).mean, 3],
    [() => ["1", "2"].map(run)[1].result, 2],
    [() => ["2", "3"].map(fermi).length, 2],
    [() => ks({ alpha: 0.01, title: "a" }).statistic, 0.5],
    [() => ks().print({ title: "a" }) === ks().print(), true],
    [() => draw({ seed: 1, speed: 2, name: "a" }) === draw({ seed: 1 }), true],
    [() => typeof random.generator({ name: "a" }).uniform(), "number"],
    [() => special.erf.factory({ name: "a" })(0), 0],
    [() => [0.25, 0.5].map(stats.quantile.bind(null, [1, 2, 3, 4]))[1], 2.5],
    [() => stats.mean(4, [true, false, true, true], 1), 0.75],
    [() => stats.max(2, [new Date(1), new Date(5)], 1), 5],
    [() => dists.normal.cdf({ valueOf: () => 0 }, 0, 1), 0.5],
    [() => dists.normal.cdf("Infinity", 0, 1), 1],
  ])("%s still works", async (program, want) => {
    expect(await program()).toBe(want);
  });

  test.each(["Seed", "sede", "seeds", "sed", "sample", "exatc"])(
    "%s is taken for a slip",
    (key) => {
      expect(() => estimate(constant(1), { [key]: 1 })).toThrow(`unknown option "${key}"`);
    },
  );

  test("newer functions refuse a foreign key", () => {
    expect(() => stats.ttest([1, 2], { title: "a" })).toThrow('unknown option "title"');
  });
});
