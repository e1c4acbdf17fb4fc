import { Poisson } from "@ogive/dists-poisson-ctor";
import { Uniform } from "@ogive/dists-uniform-ctor";
import { describe, expect, test } from "vitest";
import { readJsonLines } from "../../../../test/support/data.js";
import { loadLibrary, relativeError } from "../../../../test/support/library.js";
import { oneSided, twoSided } from "../src/distribution.js";
import { FAMILIES } from "../src/families.js";
import { kstest } from "../src/index.js";

const cases = (file) => readJsonLines(new URL(file, import.meta.url));
const X = Object.freeze([0.9, 0.1, 0.5, 0.3, 0.7]);
const identity = (x) => x;

describe("p-values", () => {
  // From R's exact method and SciPy.
  test.each(cases("samples.jsonl"))("n = $n, power $power, $alternative", (want) => {
    const { n, power, alternative } = want;
    const x = Array.from({ length: n }, (_, i) => ((i + 0.5) / n) ** power).toReversed();
    const { statistic, pValue } = kstest(x, "uniform", 0, 1, { alternative });
    expect(statistic).toBeCloseTo(want.statistic, 15);
    expect(relativeError(pValue, want.pValue)).toBeLessThan(1e-6);
  });

  test("hold on both sides of each change of method", () => {
    const wrong = cases("tails.jsonl").filter(
      ([n, d, one, two]) =>
        relativeError(oneSided(n, d, 1 - d), one) > 1e-9 ||
        relativeError(twoSided(n, d, 1 - d), two) > 1e-7,
    );
    expect(wrong).toEqual([]);
  });

  test.each([1, -1])("keep their digits where the statistic rounds to 1, on side %i", (side) => {
    // All three values lie beyond 10, each with probability pnorm(-10), on either of two sides.
    const { pValue } = kstest([10 * side, 11 * side, 12 * side], "normal", 0, 1);
    expect(relativeError(pValue, 2 * 7.619853024160527e-24 ** 3)).toBeLessThan(1e-12);
  });

  test("are 0 outside the support, and 1 for the best fit", () => {
    expect(kstest([2, Infinity], "uniform", 0, 1).pValue).toBe(0);
    expect(kstest([2, 3], "uniform", 0, 1, { alternative: "greater" }).pValue).toBe(1);
    expect(kstest([0.25, 0.75], "uniform", 0, 1).pValue).toBe(1);
  });
});

test("a name, a family, a distribution, a cdf and a factory agree", () => {
  const { statistic } = kstest(X, (x, top) => x / top, 2);
  expect(statistic).toBeCloseTo(0.55, 15);
  expect(kstest(X, Uniform, 0, 2).statistic).toBe(statistic);
  expect(kstest(X, new Uniform(0, 2), { alpha: 0.1 })).toMatchObject({ statistic, alpha: 0.1 });
  expect(kstest(Float64Array.from(X), "uniform", 0, 2, undefined).statistic).toBe(statistic);
  expect(kstest.factory("uniform", 0, 2, { sorted: true })(X.toSorted()).statistic).toBe(statistic);
});

test("families have the names of their folders", () => {
  expect(kstest([0], "truncated-normal", -1, 1, 0, 1).statistic).toBeCloseTo(0.5, 14);
});

test("every family's cdf declares its parameters, since the test counts them", async () => {
  const library = await loadLibrary();
  for (const [name, { cdf }] of FAMILIES) {
    expect(cdf.length - 1, name).toBe(library.get(`dists/${name}/support`).support.length);
  }
});

test("the result tells of ties and the decision, and prints them", () => {
  const result = kstest([0.2, 0.2], identity, { alpha: 0.07, alternative: "greater" });
  expect(result).toMatchObject({ alpha: 0.07, alternative: "greater", rejected: true, ties: true });
  expect(result.print()).toBe(`Kolmogorov-Smirnov goodness-of-fit test

Null hypothesis: the cdf of x is nowhere above the reference cdf

    pValue: 0.0400
    statistic: 0.8000

Warning: x has ties, which a continuous distribution does not give

Decision: reject the null hypothesis at the 7% significance level
`);
  expect(result.print({ digits: 1, decision: false })).toMatch(/statistic: 0\.8\n\nWarning: .*\n$/);
  expect(() => result.print({ digits: -1 })).toThrow(/^digits must/);
  expect(() => result.print({ digit: 1 })).toThrow(/^unknown option "digit"/);
  expect(kstest(X, identity)).toMatchObject({ alpha: 0.05, rejected: false, ties: false });
});

test.each([
  [[[], identity], RangeError, /^x is empty/],
  [[[0, NaN], identity], RangeError, /^x\[1\] is NaN/],
  [[[0, {}], identity], TypeError, /^x must hold numbers/],
  [["01", identity], TypeError, /^x must be an array/],
  [[X, 5], TypeError, /^y must be the name/],
  [[X, "poisson", 1], RangeError, /continuous family, not "poisson".* normal, /],
  [[X, new Poisson(1)], RangeError, /poisson is discrete/],
  [[X, new Uniform(), 0, 1], TypeError, /Uniform\(0, 1\) has its own/],
  [[X, "constructor"], RangeError, /continuous family, not "constructor"/],
  [[X, "__proto__"], RangeError, /continuous family/],
  [[X, "normal", 0], TypeError, /^params must be 2 numbers for normal/],
  [[X, "normal", 0, "1"], TypeError, /not \(0, string\)/],
  [[X, "normal", 0, -1], RangeError, /^params \(0, -1\) are out of range/],
  [[X, () => NaN], RangeError, /^y must give a probability, but gave NaN at 0.1/],
  [[X, (x) => 2 * x], RangeError, /gave 1.4 at 0.7/],
  [[X, identity, { Alpha: 0.1 }], TypeError, /^unknown option "Alpha"/],
  [[X, identity, { alpha: 2 }], RangeError, /^alpha must/],
  [[X, identity, { alpha: "0.1" }], TypeError, /^alpha must/],
  [[X, identity, { alternative: "both" }], RangeError, /^alternative must/],
  [[X, identity, { sorted: 1 }], TypeError, /^sorted must/],
  [[X, identity, { sorted: true }], RangeError, /x\[1\] is below x\[0\]/],
])("refuses misuse %#", (args, type, message) => {
  expect(() => kstest(...args)).toThrow(type);
  expect(() => kstest(...args)).toThrow(message);
});
