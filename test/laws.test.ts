// What must hold for every family.
import { isf as chisquareIsf } from "@ogive/dists-chisquare-quantile";
import { describe, expect, test } from "vitest";
import { isChosen } from "./support/chosen.js";
import { families, parameterSets } from "./support/families.js";
import { relativeError } from "./support/library.js";

const LEVELS = [1e-4, 1e-3, 0.01, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.999, 0.9999];

function expectClose(got, want, tolerance, floor = 0) {
  const isClose = relativeError(got, want) <= tolerance || Math.abs(got - want) <= floor;
  expect(isClose, `${got} should be ${want}`).toBe(true);
}

/** Points and weights of a double-exponential rule from `from` to `to`, which may be infinite. */
function rule(from, to, scale) {
  const step = 1 / 16;
  return Array.from({ length: 161 }, (_, i) => {
    const t = (i - 80) * step;
    const [grown, slope] = [Math.exp(2 * Math.sinh(t)), 2 * step * Math.cosh(t)];
    if (!Number.isFinite(to)) return [from + Math.sign(to) * scale * grown, scale * grown * slope];
    const share = 1 / (1 + grown);
    return [to + (from - to) * share, Math.abs(to - from) * share * share * grown * slope];
  });
}

const cases = families.flatMap((family) =>
  parameterSets(family).map((params) => [`${family.name}(${params.join(", ")})`, family, params]),
);

describe.each(cases)("%s", (_, { functions: f, discrete }, params) => {
  const at = (name, x) => f[name](x, ...params);
  const density = discrete ? "pmf" : "pdf";
  const [low, high] = f.support(...params);
  const points = LEVELS.map((p) => at("quantile", p));
  const moments = f.moments(...params);
  const isPoint = low === high;

  /** The values between two points, each with its probability. */
  function massesBetween(from, to) {
    if (isPoint) return [[low, 1]];
    if (discrete) {
      const last = Math.min(to, at("isf", 1e-40));
      return Array.from({ length: last - from + 1 }, (_, i) => [from + i, at("pmf", from + i)]);
    }
    // A density may have a corner at its mode.
    const inside = moments.mode > from && moments.mode < to;
    const middle = inside ? moments.mode : Math.min(Math.max(points[5], from), to);
    return [from, to]
      .flatMap((end) => rule(middle, end, points[6] - points[4]))
      .filter(([x]) => x > from && x < to)
      .map(([x, weight]) => [x, weight * at("pdf", x)]);
  }
  const masses = massesBetween(low, high).filter(([, mass]) => mass > 0);
  const average = (g) => masses.reduce((sum, [x, mass]) => sum + mass * g(x, mass), 0);

  test("the tails sum to 1, rise and fall, and agree with their logarithms", () => {
    const below = points.map((x) => at("cdf", x));
    expect(below).toEqual(below.toSorted((a, b) => a - b));
    for (const x of points) {
      expectClose(at("cdf", x) + at("sf", x), 1, 1e-15);
      for (const name of ["cdf", "sf", density]) {
        expectClose(Math.exp(at(`log${name}`, x)), at(name, x), 1e-13);
      }
    }
  });

  test("the quantile inverts the cdf, and isf the sf", () => {
    for (const [i, p] of LEVELS.entries()) {
      const [x, y] = [points[i], at("isf", p)];
      if (discrete || isPoint) {
        expect(at("cdf", x) >= p * (1 - 1e-14) && at("cdf", x - 1) < p).toBe(true);
        expect(at("sf", y) <= p * (1 + 1e-14) && at("sf", y - 1) > p).toBe(true);
        expect(at("quantile", at("cdf", x))).toBe(x);
      } else {
        // Where the density is steep, the nearest double is not close enough in probability.
        const grain = (value) => 4 * Number.EPSILON * Math.abs(value) * at("pdf", value);
        expectClose(at("cdf", x), p, 1e-11, grain(x));
        expectClose(at("sf", y), p, 1e-11, grain(y));
      }
    }
  });

  test("the density adds up to the cdf", () => {
    expectClose(
      average(() => 1),
      1,
      1e-7,
    );
    const part = massesBetween(low, points[4]).reduce((sum, [, mass]) => sum + mass, 0);
    expectClose(part, at("cdf", points[4]), 1e-7);
  });

  test("the moments are those of the density", () => {
    const { mean, stdev, variance, skewness, kurtosis, median, mode, entropy } = moments;
    const standard = (k) => average((x) => ((x - mean) / stdev) ** k);
    const integrals = [
      [mean, () => average((x) => x)],
      [variance, () => average((x) => (x - mean) ** 2)],
      [skewness, () => standard(3)],
      [kurtosis, () => standard(4) - 3],
      [
        entropy,
        () => average((x, mass) => -(discrete || isPoint ? Math.log(mass) : at("logpdf", x))),
      ],
    ];
    for (const [moment, integral] of integrals) {
      if (Number.isFinite(moment)) expectClose(integral(), moment, 1e-6, 1e-6);
    }
    expectClose(median, points[5], 1e-13, 1e-15);
    if (Number.isNaN(mode)) return;
    const near = discrete ? 1 : (points[6] - points[4]) / 1000;
    for (const x of [...points, mode - near, mode + near]) {
      expect(at(density, x)).toBeLessThanOrEqual(at(density, mode) * (1 + 1e-13));
    }
  });

  if (f.mgf && moments.stdev > 0) {
    test("the mgf is that of the density, and its slope is the mean", () => {
      const mgf = (t) => (f.mgfOfFailures ?? f.mgf)(t, ...params);
      const t = -0.2 / moments.stdev;
      expectClose(
        mgf(t),
        average((x) => Math.exp(t * x)),
        1e-7,
      );
      const h = t * 1e-5;
      const [first, second] = [Math.log(mgf(h)), Math.log(mgf(2 * h))];
      expectClose((2 * first - second / 2) / h, moments.mean, 1e-7, 1e-7 * moments.stdev);
    });
  }

  test("all call forms agree", () => {
    const inputs = { quantile: [0.3, 0.99, 2], isf: [0.3, 0.99, 2], mgf: [-0.1, 0, NaN] };
    for (const [name, plain] of Object.entries(f)) {
      if (!plain.factory || name === "random") continue;
      const x = inputs[name] ?? [points[2], points[7], NaN];
      const [want, bound] = [x.map((value) => at(name, value)), plain.factory(...params)];
      expect(x.map((value) => bound(value))).toEqual(want);
      expect(bound.strided(3, x, 1, [0, 0, 0], 1)).toEqual(want);
      expect(bound.ndarray(3, x, -1, 2, [0, 0, 0], -1, 2)).toEqual(want);
    }
  });

  test("draws fit the cdf, out to 1 in 10,000 at each end", () => {
    const count = 200_000;
    const draws = f.random.factory(...params, { seed: 1 }).fill(new Float64Array(count));
    const edges = [...new Set([...points, high])];
    const observed = edges.map(() => 0);
    const isPossible = (x) => x >= low && x <= high && (!discrete || Number.isInteger(x));
    let impossible = 0;
    for (let i = 0; i < count; i++) {
      let bin = 0;
      while (draws[i] > edges[bin]) bin++;
      observed[bin]++;
      if (!isPossible(draws[i])) impossible++;
    }
    let statistic = 0;
    edges.forEach((edge, i) => {
      const expected = count * (at("cdf", edge) - (i ? at("cdf", edges[i - 1]) : 0));
      statistic += (observed[i] - expected) ** 2 / expected;
    });
    expect(statistic).toBeLessThan(chisquareIsf(1e-5, edges.length));
    expect([impossible, isPossible(f.random(...params))]).toEqual([0, true]);
  });
});

const TIES = [
  ["binomial", 0.5, [31, 0.5], 15],
  ["binomial", 0.5, [2_000_001, 0.5], 1_000_000],
  ["binomial", 11 / 16, [4, 0.5], 2],
  ["negative-binomial", 0.5, [7, 0.5], 6],
  ["hypergeometric", 0.5, [40, 20, 11], 5],
  ["signrank", 0.5, [6], 10],
  ["geometric", 0.875, [0.5], 2],
  ["discrete-uniform", 0.3, [1, 10], 3],
  ["bernoulli", 0.75, [0.25], 0],
].filter(([family]) => isChosen(`dists/${family}/quantile`));

test.each(TIES)("%s's quantile is exact at the tie %d", (family, p, params, k) => {
  const { quantile, isf } = families.find(({ name }) => name === family).functions;
  expect([quantile(p, ...params), isf(1 - p, ...params)]).toEqual([k, k]);
  expect(quantile(p * (1 + 1e-12), ...params)).toBe(k + 1);
});
