import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SEEDED } from "../../../../test/support/library.js";
import { quantile } from "../src/index.js";

test("equals interpolation in a sorted copy, and leaves x alone", () => {
  const sample = fc
    .constantFrom(2, 1000)
    .chain((top) => fc.array(fc.nat(top), { minLength: 1, maxLength: 400, size: "max" }));
  const probabilities = fc.array(fc.nat(64).map((k) => k / 64));
  const agrees = (values, p) => {
    const [x, sorted] = [Float64Array.from(values), values.toSorted((a, b) => a - b)];
    const at = (h) => (1 - (h % 1)) * sorted[Math.floor(h)] + (h % 1) * sorted[Math.ceil(h)];
    expect(quantile(x, p)).toEqual(p.map((each) => at(each * (x.length - 1))));
    expect([...x]).toEqual(values);
  };
  fc.assert(fc.property(sample, probabilities, agrees), SEEDED);
});

test("is right for an order that gives poor pivots", () => {
  const organPipe = Array.from({ length: 100_001 }, (_, i) => Math.min(i, 100_000 - i));
  expect(quantile(organPipe, [0.25, 0.5, 1])).toEqual([12_500, 25_000, 50_000]);
});

test("copes with the largest values", () => {
  expect(quantile([-1e308, 1e308], 0.5)).toBe(0);
  expect(quantile([-Infinity, 1, Infinity], [0.25, 0.5, 1])).toEqual([-Infinity, 1, Infinity]);
});

test("gives NaN where there is no quantile, and refuses misuse", () => {
  expect([quantile([], 0.5), quantile([1, NaN], 0)]).toEqual([NaN, NaN]);
  expect(quantile([1, 2], [-0.1, 1, 1.1, NaN])).toEqual([NaN, 2, NaN, NaN]);
  expect(() => quantile(3, 0.5)).toThrow(/^x must/);
  expect(() => quantile([1])).toThrow(/^p must/);
});

test("the ends are the extremes, however small their weights", () => {
  for (const method of [1, 2]) {
    expect(
      quantile([5, 10, 20, 90], [0, 1], { method, weights: [1e-78, 0.6, 0.4, 1e-78] }),
    ).toEqual([5, 90]);
  }
  for (const method of [1, 2, 3, 4, 5, 6, 7, 8, 9]) {
    expect(quantile([5, 10, 90], [0, 1], { method, weights: [1, 2 ** 53 - 1, 1] })).toEqual([
      5, 90,
    ]);
  }
});
