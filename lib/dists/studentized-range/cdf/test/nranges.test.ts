// The largest of several ranges. Expected values are from mpmath.
import * as tails from "@ogive/dists-studentized-range-cdf";
import { pdf } from "@ogive/dists-studentized-range-pdf";
import { isf, quantile } from "@ogive/dists-studentized-range-quantile";
import { expect, test } from "vitest";
import { relativeError } from "../../../../../test/support/library.js";

const tukey = { ...tails, pdf, quantile, isf };

// The range of two is √2 |Z|, which leaves one integral.
test.each([
  ["cdf", 3, 10, 4, 0.7990499479434371],
  ["cdf", 0.1, 5, 6, 8.038639931652828e-8],
  ["cdf", 6, 30, 1e6, 0.09299572153700984],
  ["sf", 40, 20, 3, 3.9810068703380354e-17],
  ["sf", 9, 30, 1e6, 0.059099788116341145],
])("%s at %d, with v = %d and %d ranges", (name, x, v, n, p) => {
  expect(relativeError(tukey[name](x, 2, v, n), p)).toBeLessThan(1e-11);
  expect(relativeError(tukey[`log${name}`](x, 2, v, n), Math.log(p))).toBeLessThan(1e-11);
  const inverse = name === "cdf" ? tukey.quantile : tukey.isf;
  expect(relativeError(inverse.factory(2, v, n)(p), x)).toBeLessThan(1e-11);
});

test("gives a density that is the slope of the cdf", () => {
  const [low, high] = tukey.cdf([3.9999, 4.0001], 3, 10, 5);
  expect(relativeError(tukey.pdf(4, 3, 10, 5), (high - low) / 0.0002)).toBeLessThan(1e-7);
});

test("is 1 unless given, and a whole number above 0", () => {
  const one = tukey.cdf(3, 3, 10);
  expect(tukey.cdf(3, 3, 10, [1, 0, 1.5, Infinity])).toEqual([one, NaN, NaN, NaN]);
  expect([10].map(tukey.cdf.bind(null, 3, 3))).toEqual([one]);
});
