// sample, shuffle, the bootstrap and fit-test. Their levels are in peers/fitting-simulations.test.ts.
import { Exponential } from "@ogive/dists-exponential-ctor";
import { sample } from "@ogive/random-sample";
import { shuffle } from "@ogive/random-shuffle";
import { bootstrap } from "@ogive/stats-bootstrap";
import { fitTest } from "@ogive/stats-fit-test";
import { mean } from "@ogive/stats-mean";
import { describe, expect, test } from "vitest";
import { relativeError } from "./support/library.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);

/** Each outcome is within 4.5 standard errors of its chance, and there is no other. */
function expectChances(draw, chances, runs = 12_000) {
  const counts = {};
  for (const outcome of range(runs).map(() => draw().join(""))) {
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(Object.keys(counts).sort()).toEqual(Object.keys(chances).sort());
  for (const [outcome, p] of Object.entries(chances)) {
    expect(Math.abs(counts[outcome] / runs - p)).toBeLessThan(
      4.5 * Math.sqrt((p * (1 - p)) / runs),
    );
  }
}

const evenly = (list) => Object.fromEntries(list.map((outcome) => [outcome, 1 / list.length]));

describe("shuffle", () => {
  test("gives each order the same chance", () => {
    const seeded = shuffle.factory({ seed: 1 });
    expectChances(() => seeded([..."abc"]), evenly(["abc", "acb", "bac", "bca", "cab", "cba"]));
  });

  test("keeps the kind of array, and copies as it is told", () => {
    const bytes = Buffer.from(range(50));
    expect(shuffle(bytes).sort((a, b) => b - a)).toEqual(Buffer.from(range(50).reverse()));
    expect([...bytes]).toEqual(range(50));
    expect(shuffle("😀😀")).toBe("😀😀");
    const rows = [{ cells: [1] }];
    expect(shuffle(rows)).not.toBe(rows);
    expect(shuffle(rows)[0]).toBe(rows[0]);
    expect(shuffle.factory({ copy: "none" })(rows)).toBe(rows);
    expect(shuffle(rows, { copy: "deep" })[0].cells).not.toBe(rows[0].cells);
  });

  test("refuses misuse", () => {
    expect(() => shuffle(3)).toThrow(/^x must be an array/);
    expect(() => shuffle([], { copy: true })).toThrow(/^copy must be one of/);
    expect(() => shuffle([], { seed: 1 })).toThrow(/^unknown option "seed"/);
  });
});

describe("sample", () => {
  const probs = [0.5, 0.3, 0.2, 0];
  test.each([
    ["abc", { size: 1 }, evenly([..."abc"])],
    ["abc", { size: 2, replace: false }, evenly(["ab", "ac", "ba", "bc", "ca", "cb"])],
    ["abcd", { size: 1, probs }, { a: 0.5, b: 0.3, c: 0.2 }],
    ["abc", { size: 1, probs: [1.5e308, 0, 0.5e308] }, { a: 0.75, c: 0.25 }],
    [
      "abcd",
      { size: 2, probs, replace: false },
      { ab: 0.3, ac: 0.2, ba: 0.15 / 0.7, bc: 0.06 / 0.7, ca: 0.125, cb: 0.075 },
    ],
  ])("from %s with %j has the right chances", (pool, options, chances) => {
    expectChances(sample.factory(pool, { ...options, seed: 1 }), chances);
  });

  test("a weighted draw takes two uniform numbers, however large the pool", () => {
    let calls = 0;
    const prng = () => (++calls * 0.618) % 1;
    sample.factory(range(5000), { probs: range(5000), prng })({ size: 60_000 });
    expect(calls).toBe(120_000);
  });

  test("goes on from a saved state", () => {
    const draw = sample.factory(range(99), { seed: 1, replace: false });
    const { state } = draw;
    const first = draw();
    draw.state = state;
    expect(draw()).toEqual(first);
    expect(first.sort((a, b) => a - b)).toEqual(range(99));
  });

  test("empties its own copy of a pool", () => {
    const pool = Object.freeze([1, 2, 3, 4]);
    const draw = sample.factory(pool, { size: 2, probs: pool, mutate: true, replace: false });
    expect([...draw(), ...draw()].sort()).toEqual(pool);
    expect(draw()).toBeNull();
  });

  test("draws nothing if asked to", () => {
    expect([sample([]), sample([1], { size: 0 })]).toEqual([[], []]);
  });

  test.each([
    [null, {}, /^x must be an array/],
    [[], { size: 1 }, /^size is 1, but x has 0 elements/],
    [[1], { size: 2, replace: false }, /^size is 2 without replacement, but x has 1/],
    [[1, 2], { probs: [1, 0], replace: false }, /x has 1 elements with a chance above 0/],
    [[1], { probs: [0] }, /x has 0 elements with a chance above 0/],
    [[1], { probs: [0.5, 0.5] }, /^x has length 1, but probs has 2/],
    [[1], { probs: [-1] }, /^probs\[0\] must be/],
    [[1], { size: 1e12 }, /^size must be a whole number/],
    [[1], { size: "3" }, /^size must be a whole number .*, not "3"$/],
    [[1], { replace: 0 }, /^replace must be true or false/],
    [[1], { weights: [1] }, /^unknown option "weights"/],
  ])("from %j with %j throws", (x, options, message) => {
    expect(() => sample(x, options)).toThrow(message);
  });
});

/** Hours between failures of an aircraft's air conditioning (Proschan 1963). */
const HOURS = Object.freeze([3, 5, 7, 18, 43, 85, 91, 98, 100, 130, 230, 487]);

describe("bootstrap", () => {
  test("gives SciPy's BCa interval, which is far from the plain percentiles of 47 and 191", () => {
    // scipy.stats.bootstrap((x,), np.mean, n_resamples=2_000_000) in SciPy 1.17.
    const want = [56.9, 226.3, 37.7];
    const { ci, standardError } = bootstrap(HOURS, mean, { seed: 1, resamples: 60_000 });
    [...ci, standardError].forEach((got, i) => {
      expect(relativeError(got, want[i])).toBeLessThan(0.02);
    });
  });

  test.each([1e-200, 1e200])("is the same in units of %d", (unit) => {
    const run = bootstrap.factory(mean, { seed: 2, resamples: 200 });
    const [got, want] = [run(Float64Array.from(HOURS, (hours) => hours * unit)), run(HOURS)];
    expect(relativeError(got.standardError, want.standardError * unit)).toBeLessThan(1e-13);
    expect(relativeError(got.ci[1], want.ci[1] * unit)).toBeLessThan(1e-13);
  });

  test("resamples rows whole, and lets the statistic change its array", () => {
    const rows = Object.freeze(HOURS.map((hours) => [hours, 2 * hours]));
    const ratio = (some) => some.pop().reduce((a, b) => b / a);
    const want = { estimate: 2, standardError: 0, ci: [2, 2] };
    expect(bootstrap(rows, ratio, { resamples: 20 })).toEqual(want);
  });

  test("leaves a long sample out in groups, each value once", () => {
    const seen = [];
    const total = (x) => seen[seen.push(mean(x) * x.length) - 1];
    bootstrap(new Float64Array(range(2500)), total, { seed: 1, resamples: 20 });
    expect(seen).toHaveLength(1 + 20 + 1000);
    expect(mean(seen.slice(21)) / seen[0]).toBeCloseTo(0.999, 12);
  });

  test.each([
    [[1], mean, {}, /^x has too few values/],
    [HOURS, "mean", {}, /^statistic must be a function/],
    [[1, NaN], mean, {}, /^statistic must give a finite number, but gave NaN for x$/],
    [range(40), (x) => new Set(x).size, { resamples: 50 }, /below its estimate in every resample/],
    [HOURS, mean, { alpha: 0 }, /^alpha must be/],
    [HOURS, mean, { resamples: 1e9 }, /^resamples must be/],
    [HOURS, mean, { seed: "1" }, /^seed must be/],
    [HOURS, mean, { level: 0.9 }, /^unknown option "level"/],
  ])("refuses misuse (%#)", (x, statistic, options, message) => {
    expect(() => bootstrap(x, statistic, options)).toThrow(message);
  });
});

describe("fit-test", () => {
  test("has SciPy's p-value", () => {
    const result = fitTest(HOURS, "exponential", { seed: 1, resamples: 9999 });
    expect(result.params).toEqual([1 / mean(HOURS)]);
    // The sample is furthest from the fit at 7 hours, where its cdf reaches 3/12.
    expect(result.statistic).toBeCloseTo(3 / 12 + Math.expm1(-7 / mean(HOURS)), 14);
    // goodness_of_fit(expon, x, known_params={"loc": 0}, statistic="ks", n_mc_samples=200_000)
    expect(Math.abs(result.pValue - 0.53)).toBeLessThan(0.02);
    expect(result.print()).toContain("x comes from the exponential family");
  });

  test("takes a family's class, and repeats itself with a seed", () => {
    const run = fitTest.factory(Exponential, { seed: 3, resamples: 99 });
    const { pValue } = fitTest(HOURS, "exponential", { seed: 3, resamples: 99 });
    expect([run(HOURS).pValue, run(HOURS).pValue]).toEqual([pValue, pValue]);
  });

  test("never gives a p-value of 0", () => {
    const x = range(200).map((i) => 2 ** (i / 10));
    expect(fitTest(x, "normal", { seed: 1, resamples: 19 })).toMatchObject({
      pValue: 0.05,
      rejected: true,
    });
  });

  test.each([
    [HOURS, "poisson", {}, /^family must be one of beta, cauchy, /],
    [[1, 2], "normal", {}, /^x has too few values/],
    [[1, 2, NaN], "normal", {}, /^x\[2\] is NaN/],
    [[1, 2, -3], "gamma", {}, /^x\[2\] is -3/],
    [HOURS, "normal", { resamples: 0 }, /^resamples must be/],
    [HOURS, "normal", { alternative: "less" }, /^unknown option/],
    [[1, ...Array(99).fill(1e-320)], "gamma", { seed: 1 }, /^samples drawn from the fit/],
  ])("refuses misuse (%#)", (x, family, options, message) => {
    expect(() => fitTest(x, family, options)).toThrow(message);
  });
});
