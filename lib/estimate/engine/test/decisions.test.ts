import { Poisson } from "@ogive/dists-poisson-ctor";
import {
  add,
  choose,
  deserialize,
  divide,
  estimate,
  estimator,
  exactly,
  fromSamples,
  greater,
  maximum,
  model,
  multiply,
  samples,
  sensitivity,
  serialize,
  subtract,
  tailMean,
  valueOfInformation,
} from "@ogive/estimate-engine";
import { kstest } from "@ogive/stats-kstest";
import { describe, expect, test } from "vitest";

const { mixture, normal, source, sumOfDraws, to, uniform } = model();
const OPTIONS = { samples: 10_000 };

describe("a sum of draws", () => {
  const [count, each] = [source(Poisson, 3), source("exponential", 1)];
  const total = sumOfDraws(count, each);

  test("has exact moments", () => {
    expect(exactly(total)).toMatchObject({
      mean: expect.closeTo(3, 12),
      stdev: expect.closeTo(6 ** 0.5, 12),
    });
    expect(exactly(sumOfDraws(4, normal(1, 1))).law.quantile(0.5)).toBe(4);
  });

  test("of exponentials is a gamma", () => {
    const { law } = exactly(source("gamma", 5, 1));
    expect(kstest(samples(sumOfDraws(5, each), 5000), (x) => law.cdf(x)).pValue).toBeGreaterThan(
      1e-3,
    );
  });

  test("is linked to its count alone", () => {
    const [counts, totals] = [count, total].map((x) => samples(x, 2000));
    expect(totals.map(Math.sign)).toEqual(counts.map(Math.sign));
    const run = estimator({ ...OPTIONS, exact: false });
    expect(Math.abs(run.rankCorrelation(total, each))).toBeLessThan(0.04);
    expect(Math.abs(run.rankCorrelation(sumOfDraws(3, each), sumOfDraws(3, each)))).toBeLessThan(
      0.04,
    );
    expect(sensitivity(total, OPTIONS).map((share) => share.source)).toContain(count);
  });

  test("picks from a sample set at random", () => {
    const sum = sumOfDraws(10, fromSamples([1, 2, 3, 4, 5]));
    expect(estimate(sum, { ...OPTIONS, exact: false }).stdev).toBeCloseTo(20 ** 0.5, 0.7);
  });

  test("keeps its draws when saved, wherever the run starts", () => {
    const [restored] = deserialize(JSON.parse(JSON.stringify(serialize([total]))), undefined, [
      Poisson,
    ]);
    expect(samples(restored, 100, { start: 1000 })).toEqual(samples(total, 1100).slice(1000));
  });

  test("passes a far bound about as often as one of its draws does", () => {
    // The count's mean times the lognormal's tail, which the other draws raise by about 4%.
    const { mean } = estimate(greater(sumOfDraws(count, to(1e4, 1e6)), 5e7), OPTIONS);
    expect(Math.abs(mean / 1.4e-5 - 1)).toBeLessThan(0.25);
  });

  test.each([
    [() => -1, "a whole number from 0, not -1"],
    [() => to(1, 5), "a whole number"],
    [() => add(count, uniform(0, 1)), "a whole number"],
    [() => 1e7, "limited to 100,000 draws"],
  ])("refuses the count %s", (make, message) => {
    expect(() => estimate(sumOfDraws(make(), each)).quantile(0.5)).toThrow(message);
  });
});

test.each([
  ["an exponential", source("exponential", 2), 0.999, 0.5 + Math.log(1000) / 2, 1e-12],
  ["a point mass at the quantile", mixture([0, 10], [0.98, 0.02]), 0.9, 2, 1e-12],
  ["data", fromSamples([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]), 0.8, 9.5, 1e-12],
  ["the whole", uniform(0, 1), 0, 0.5, 1e-12],
  ["a triangular sum", add(uniform(0, 1), uniform(0, 1)), 0.98, 2 - 0.4 / 3, 0.01],
  ["a rare loss", add(mixture([0, 1e9], [1 - 1e-6, 1e-6]), uniform(0, 1)), 0.99, 100_001, 1e-3],
])("the tail mean of %s", (_, x, p, right, tolerance) => {
  expect(Math.abs(tailMean(x, p, OPTIONS) / right - 1)).toBeLessThan(tolerance);
});

describe("the value of information", () => {
  const [x, y, event] = [normal(0, 1), normal(0, 2), source("bernoulli", 1e-5)];
  const [sum, HALF] = [add(x, y), 1 / Math.sqrt(2 * Math.PI)];
  const copied = estimator(OPTIONS).map([x], ([column]) => column);
  test.each([
    ["on everything", [sum, 0], undefined, 5 ** 0.5 * HALF, 1e-9],
    ["on a term", [sum, 0], x, HALF, 1e-9],
    ["on a factor", [divide(multiply(uniform(1, 3), sum), 2), 0], x, HALF, 1e-9],
    ["on a mixture's part", [mixture([x, y]), 0], x, HALF / 2, 1e-9],
    ["on a condition", [choose(greater(x, 0), add(y, 1), -1), 0], x, 0.5, 1e-9],
    ["on a rare event", [subtract(uniform(0, 4e4), multiply(event, 1e9)), 0], event, 9999.8, 1e-9],
    ["from a noisy forecast", [sum, 0], add(x, normal(0, 1)), HALF / Math.SQRT2, 0.04],
    ["from a sign", [sum, 0], greater(x, 0), HALF, 0.04],
    ["on a sample set", [add(copied, y), 0], copied, HALF, 0.08],
    ["among three", [x, subtract(0, x), maximum(y, -99)], x, 2 * HALF, 0.04],
  ])("%s", (_, options, input, right, tolerance) => {
    expect(Math.abs(valueOfInformation(options, input, OPTIONS) / right - 1)).toBeLessThan(
      tolerance,
    );
  });

  test("is 0 where no choice would change", () => {
    expect(valueOfInformation([1, 2])).toBe(0);
    expect(valueOfInformation([maximum(x, y), 1], normal(0, 1), OPTIONS)).toBe(0);
  });
});

test.each([
  [() => tailMean(1, 1), "from 0 to below 1, not 1"],
  [() => tailMean(1, NaN), "not NaN"],
  [() => valueOfInformation([]), "at least one option"],
  [() => valueOfInformation(1), "a list"],
  [() => valueOfInformation([Infinity, 0]), "a finite mean"],
])("%s names its fault", (ask, message) => {
  expect(ask).toThrow(message);
});
