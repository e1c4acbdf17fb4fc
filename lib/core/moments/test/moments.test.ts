// Each moment is right, or is NaN. The expected values are closed forms.
import * as moments from "@ogive/core-moments";
import { expect, test } from "vitest";
import { relativeError } from "../../../../test/support/library.js";

const { meanByQuantile, momentsByQuantile } = moments;
const pareto = (alpha) => (p, upper) => (upper ? p : 1 - p) ** (-1 / alpha);
const rareStep = (chance) => (p, upper) => Number(upper && p < chance);

test("a quantile that is a step is integrated", () => {
  const { stdev } = momentsByQuantile(rareStep(1e-8));
  expect(relativeError(stdev, Math.sqrt(1e-8 - 1e-16))).toBeLessThan(1e-12);
});

test("a tail that barely has a mean is integrated", () => {
  expect(relativeError(meanByQuantile(pareto(1.01)).value, 101)).toBeLessThan(1e-12);
});

test("a moment that diverges is NaN", () => {
  expect(momentsByQuantile(pareto(1)).mean).toBe(NaN);
  expect(momentsByQuantile(pareto(1.9)).stdev).toBe(NaN);
});

test("the deprecated names still work", () => {
  const { momentsOf, shapeByQuantile, shapeOfPower, surprise } = moments;
  const uniform = (p, upper) => (upper ? 1 - p : p);
  expect(shapeByQuantile(uniform).mean).toBeCloseTo(0.5, 12);
  expect(
    shapeOfPower(
      2,
      (t) => -Math.log1p(t),
      (p, upper) => Math.log(uniform(p, upper)),
    ).mean,
  ).toBeCloseTo(1 / 3, 12);
  expect(surprise(-1)).toBeCloseTo(1 / Math.E, 12);
  const { mean, stdev } = momentsOf((b) => [0, b], { mean: (b) => b / 2, variance: () => 4 });
  expect([mean(6), stdev(6)]).toEqual([3, 2]);
});
