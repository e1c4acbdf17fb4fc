import { Poisson } from "@ogive/dists-poisson-ctor";
import { add, choose, exactly, given, greater, model, samples } from "@ogive/estimate-engine";
import { normcdf } from "@ogive/special-normcdf";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const { beta, correlate, fromPercentiles, mixture, normal, source, to, uniform } = model();

test.each([
  ["a beta", beta(0.3, 4)],
  ["a heavy tail", source("cauchy", 0, 1)],
  ["a count", source(Poisson, 3)],
  ["a mixture with a point mass", mixture([0, to(1, 1000)])],
])("the correlated draws of %s are its quantiles", (_, marginal) => {
  const [scores, drawn] = correlate([normal(0, 1), marginal], 1).map((x) => samples(x, 300));
  const { law } = exactly(marginal);
  scores.forEach((z, i) => {
    expect(drawn[i]).toBeGreaterThanOrEqual(law.quantile(normcdf(z - 1e-5)));
    expect(drawn[i]).toBeLessThanOrEqual(law.quantile(normcdf(z + 1e-5)));
  });
});

test("a sample does not depend on where its run starts", () => {
  const [a, b] = correlate([add(to(1, 2), to(1, 2)), beta(2, 2)], 0.4);
  const value = given(
    mixture([a, choose(greater(b, 0.5), b, 0)], [b, uniform(0, 1)]),
    greater(a, 3),
  );
  expect(samples(value, 100, { start: 1000 })).toEqual(samples(value, 1100).slice(1000));
});

test("a law through any rising percentiles meets them, inverts, and has a smooth density", () => {
  const percents = fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 3, maxLength: 6 });
  const gaps = fc.array(fc.integer({ min: -8, max: 8 }), { minLength: 6, maxLength: 6 });
  const ends = fc.constantFrom({}, { min: 0 }, { max: 2000 }, { min: 0, max: 2000 });
  const property = fc.property(percents, gaps, ends, (chosen, powers, bounds) => {
    const levels = chosen.toSorted((a, b) => a - b).map((percent) => percent / 100);
    let sum = 0;
    const values = levels.map((_, i) => (sum += 2 ** powers[i]));
    const { law } = exactly(fromPercentiles(levels, values, bounds));
    levels.forEach((p, i) => {
      expect(law.cdf(values[i])).toBeCloseTo(p, 12);
      const [left, right] = [-1e-11, 1e-11].map((step) => law.pdf(law.quantile(p + step)));
      expect(left / right).toBeCloseTo(1, 2);
      const between = (p + (levels[i + 1] ?? levels[i - 1])) / 2;
      const [low, x, high] = [-1e-6, 0, 1e-6].map((step) => law.quantile(between + step));
      expect(law.cdf(x)).toBeCloseTo(between, 8);
      expect((law.pdf(x) * (high - low)) / 2e-6).toBeCloseTo(1, 2);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
