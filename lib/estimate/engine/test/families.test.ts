import { Poisson } from "@ogive/dists-poisson-ctor";
import { Weibull } from "@ogive/dists-weibull-ctor";
import {
  bounds,
  deserialize,
  estimate,
  fromSamples,
  lawOf,
  model,
  samples,
  serialize,
} from "@ogive/estimate-engine";
import { isFamily } from "@ogive/random-family";
import { expect, test } from "vitest";
import { exampleParameters, packages } from "../../../../tools/workspace.js";

const { source, uniform } = model();

const classes = packages.filter(({ path }) => path.endsWith("/ctor"));

test.each(classes.map(({ name, path }) => [path.split("/")[1], name]))(
  "%s is a source",
  async (name, pkg) => {
    const family = Object.values(await import(pkg)).find(isFamily);
    const params = exampleParameters(name);
    const value = source(family, ...params);
    const at = family.quantile(0.4, ...params);
    const p = family.cdf(at, ...params);
    const answer = estimate(value);
    expect([answer.exact, answer.cdf(at)]).toEqual([true, expect.closeTo(p, 12)]);

    const count = 2000;
    const drawn = samples(value, count);
    expect(Math.abs(drawn.filter((x) => x <= at).length / count - p)).toBeLessThan(
      2 / Math.sqrt(count),
    );
    const [low, high] = bounds(value);
    expect(drawn.every((x) => x >= low && x <= high)).toBe(true);
    expect(
      samples(source(family, ...params.map((x) => fromSamples([x]))), 3).every(Number.isFinite),
    ).toBe(true);
    const [restored] = deserialize(JSON.parse(JSON.stringify(serialize([value]))), undefined, [
      family,
    ]);
    expect(samples(restored, 3)).toEqual(drawn.slice(0, 3));
  },
);

test("a count may have an uncertain parameter, or too many values to list", () => {
  const mixed = estimate(source(Poisson, uniform(2, 8)), { samples: 20_000 });
  expect([mixed.mean, mixed.stdev ** 2]).toEqual([
    expect.closeTo(5, 1),
    expect.closeTo(5 + 3, 0.3),
  ]);
  expect(estimate(source(Poisson, 1e6))).toMatchObject({ exact: false, mean: 1e6, stdev: 1000 });
});

test("a class gives a law, and its errors name the parameters", () => {
  expect(lawOf(Weibull, 1, 3).mean).toBeCloseTo(3, 12);
  expect(() => source(Weibull, -1, 3)).toThrow(/weibull needs .*above 0.* = -1/);
  expect(() => source("weibull", 1, 3)).toThrow("or a class such as");
  expect(() => deserialize(serialize([source(Weibull, 1, 3)]))).toThrow("not weibull");
});
