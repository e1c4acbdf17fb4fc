// The bootstrap and fit-test. Their levels are in peers/fitting-simulations.test.ts.
import { Exponential } from "@ogive/dists-exponential-ctor";
import { bootstrap } from "@ogive/stats-bootstrap";
import { fitTest } from "@ogive/stats-fit-test";
import { mean } from "@ogive/stats-mean";
import { describe, expect, test } from "vitest";
import { relativeError } from "./support/library.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);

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
    const want = { estimate: 2, standardError: 0, ci: [2, 2], failed: 0 };
    expect(bootstrap(rows, ratio, { resamples: 20 })).toEqual(want);
  });

  test("gives each number of an array its own error and interval", () => {
    const options = { seed: 3, resamples: 200 };
    const parts = [mean, (x) => Math.max(...x) - x.length];
    const both = bootstrap(HOURS, (x) => parts.map((part) => part(x)), options);
    const each = parts.map((part) => bootstrap(HOURS, part, options));
    for (const field of ["estimate", "standardError", "ci"]) {
      expect(both[field]).toEqual(each.map((result) => result[field]));
    }
  });

  test.each([() => NaN, () => BigInt(0.5)])(
    "draws a resample again where the statistic fails",
    (fail) => {
      const needing = (count) => (x) =>
        x.some((value) => value <= HOURS[count - 1]) ? mean(x) : fail();
      // A resample lacks the two least of 12 values with a chance of 11%, and the least with one of 35%.
      const { failed, ci } = bootstrap(HOURS, needing(2), { seed: 1, resamples: 2000 });
      expect(failed / (2000 + failed)).toBeCloseTo((10 / 12) ** 12, 1);
      expect(ci[0]).toBeLessThan(ci[1]);
      expect(() => bootstrap(HOURS, needing(1), { seed: 1 })).toThrow(
        /^statistic has a value for x, but for \d+ of \d+ resamples/,
      );
    },
  );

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
