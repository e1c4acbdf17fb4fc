// Maximum-likelihood fits. Their simulations are in peers/fitting-simulations.test.ts.
import { describe, expect, test } from "vitest";
import { readJsonLines } from "./support/data.js";
import { families, parameterSets } from "./support/families.js";
import { relativeError } from "./support/library.js";

const fitted = families.filter(({ fit }) => fit);
const fits = Object.fromEntries(fitted.map(({ name, fit }) => [name, fit]));

function expectClose(got, want, tolerance = 1e-13) {
  expect(got).toHaveLength(want.length);
  want.forEach((each, i) => {
    if (got[i] !== each) expect(relativeError(got[i], each)).toBeLessThan(tolerance);
  });
}

test.each(readJsonLines(new URL("data/statistics/fits.jsonl", import.meta.url)))(
  "%s is where mpmath finds the maximum (%#)",
  (name, x, want) => expectClose(fits[name](x), want, 1e-12),
);

describe.each(fitted)("$name", (family) => {
  const { fit } = family;
  const { random, logpdf, logpmf } = family.functions;
  const draw = (params, n) => random.factory(...params, { seed: 1 }).fill(Array(n));
  const x = draw(family.example, 50);

  test.each(parameterSets(family).map((params) => [params]))(
    "beats its neighbours at %j",
    (params) => {
      const sample = draw(params, 200);
      const height = (at) => (logpdf ?? logpmf)(sample, ...at).reduce((sum, each) => sum + each);
      const best = fit(sample);
      const nudged = best.flatMap((value, i) =>
        [0.9999, 1.0001].map((by) => best.with(i, value * by)),
      );
      expect(Number.isFinite(height(best))).toBe(true);
      expect([params, ...nudged].filter((at) => height(at) > height(best) + 1e-11)).toEqual([]);
    },
  );

  test("takes any kind of array, and leaves it alone", () => {
    const typed = Float64Array.from(x);
    expect([typed, x.map(String), Object.freeze([...x])].map(fit)).toEqual(Array(3).fill(fit(x)));
    expect([...typed]).toEqual(x);
    expect(fit.factory({ skipNaN: true })([NaN, ...x, null])).toEqual(fit(x));
  });

  test("refuses what is no sample", () => {
    expect(() => fit(3)).toThrow(/^x must be an array/);
    expect(() => fit([])).toThrow(/^x has no values/);
    expect(() => fit(x, { weights: x })).toThrow(/^unknown option "weights"/);
    for (const bad of [NaN, Infinity, -Infinity, null]) {
      for (const some of [x, [...x, ...x, ...x]]) {
        expect(() => fit(some.with(7, bad))).toThrow(/^x\[7\] is /);
      }
    }
    expect(() => fit([NaN, Infinity], { skipNaN: true })).toThrow(/^x\[1\] is Infinity/);
  });

  test.runIf(family.example.length > 1)("has no maximum for equal values", () => {
    expect(() => fit([x[0], x[0], x[0]])).toThrow(/^the likelihood has no maximum/);
  });
});

test.each([
  ["exponential", [0, 1e308, 1.4e308], [1.25e-308]],
  ["laplace", [1e9 + 1, 1e9 + 2, 1e9 + 4, 1e9 + 9], [1e9 + 3, 2.5]],
  ["laplace", [-1.5e308, 1.5e308, 1.5e308], [1.5e308, 1e308]],
  ["normal", [-1.5e308, 1.5e308], [0, 1.5e308]],
  ["pareto-type1", [2 ** 60, 2 ** 60 + 256], [2 ** 53, 2 ** 60]],
  ["pareto-type1", [1e-200, 1e200], [1 / (200 * Math.LN10), 1e-200]],
  ["uniform", [3, -1e-200, 1], [-1e-200, 3]],
  ["bernoulli", [1, 1], [1]],
  ["poisson", [0, 0], [0]],
  ["geometric", [0, 0], [1]],
  ["geometric", [1, 5], [0.25]],
  // Two values that are a relative 2h apart have the shape 1 / h², when h is small.
  ["gamma", [1, 1 + 2 ** -52], [2 ** 106, 2 ** 106]],
  ["wald", [1, 1 + 2 ** -52], [1, 2 ** 106]],
  ["beta", [0.5, 0.5 + 2 ** -53], [2 ** 105, 2 ** 105]],
  // Ferguson's (1978) closed form for four values.
  ["cauchy", [1, 2, 4, 9], [7 / 3, Math.sqrt(80) / 6]],
])("%s of %j is %j", (name, x, want) => expectClose(fits[name](x), want));

test.each([3, 300, 900, 1e4, 1e20])(
  "a gamma fit near the shape %d ignores order and repeats",
  (shape) => {
    const x = families
      .find(({ name }) => name === "gamma")
      .functions.random.factory(shape, 1, { seed: 1 })
      .fill(Array(15));
    const many = Float64Array.from({ length: 15_000 }, (_, i) => x[i % 15]);
    for (const same of [many, many.toSorted()]) expectClose(fits.gamma(same), fits.gamma(x), 1e-12);
  },
);

test("a uniform fit finds the extremes at every place in a long array", () => {
  for (const i of [0, 1, 2, 3, 2047, 2048, 4100, 4102]) {
    expect(fits.uniform(Array(4103).fill(5).with(i, 2))).toEqual([2, 5]);
    expect(fits.uniform(new Float64Array(4103).fill(-5).with(i, -2))).toEqual([-5, -2]);
  }
});

test("an outlier of any size moves a Cauchy fit no further than a far one", () => {
  const near = [1, 2, 4, 5];
  const want = fits.cauchy([...near, 1e20]).map((param) => param * 1e-200);
  expectClose(fits.cauchy([...near.map((value) => value * 1e-200), 1e200]), want);
});

test.each([
  [["lognormal", "gamma", "weibull", "log-logistic", "wald", "rayleigh", "pareto-type1"], 0],
  [["exponential", "poisson", "geometric", "negative-binomial", "bernoulli"], -1],
  [["poisson", "geometric", "negative-binomial", "bernoulli"], 0.5],
  [["bernoulli"], 2],
])("%j refuse a value of %d", (names, bad) => {
  for (const name of names) expect(() => fits[name]([1, bad, 1])).toThrow(`x[1] is ${bad}, but`);
});

test.each([
  ["beta", [0.5, 1], /^x\[1\] is 1, but .* above 0 and below 1$/],
  ["exponential", [0, 0], /no maximum: every value of x is 0/],
  ["cauchy", [1, 2], /no maximum: half or more/],
  ["cauchy", [1, 2, 7, 7], /no maximum: half or more of the values of x are 7/],
  ["cauchy", [0, 1e-9, 1, 1 + 1e-9], /too flat/],
  ["gev", [1, 9, 9.9, 9.99, 10], /no maximum: it keeps rising/],
  // The variance is just the mean, 2/3.
  ["negative-binomial", [0, 0, 0, 0, 0, 1, 1, 2, 2], /no maximum: the variance/],
  ["gamma", [1e-300, 1.0000001e-300], /too large or too small for doubles/],
])("%s of %j throws", (name, x, message) => expect(() => fits[name](x)).toThrow(message));
