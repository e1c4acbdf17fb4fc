// The right values of these features are in data/modelling-cases.json and the file beside it.
import { deserialize, run, sensitivity, serialize } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";
import { errorOf, resultOf } from "./support.js";

const THREE = "List.make(3, {|| 1 to 2})";

test.each([
  ["pert(1, 9, 3)", "mode = 9"],
  ["weibull(normal(0, 1), 1)", "weibull needs"],
  ["studentT(3, 0, -1)", "a finite scale above 0, not -1"],
  ["binomial(1 to 9, 0.5)", "a whole number of trials"],
  ["Family.gumbel(1)", "Family.gumbel(mu: Dist|Number, beta: Dist|Number)"],
  ["mx(0, 1, [normal(0, 1), 1])", "a weight must be finite and at least 0"],
  ["mx(0, 1, [1 to 2])", "needs 2 weights, not 1"],
  ["beta({p5: 0.2, p95: 1.5})", "no beta distribution has the quantiles"],
  ["gamma({p10: 9, p50: 2})", "the higher level must have the greater value"],
  ["gamma({p10: 1, p50: 2, p90: 3})", "two percentiles, not 3"],
  ["normal({p0: 1, p50: 2})", '"p0" is no percentile'],
  ["normal({low: 1, high: 2, confidence: 95})", "between 0 and 1"],
  ["Dist.fromPercentiles({p10: 1, p50: 2})", "from 3 to"],
  ["Dist.fromPercentiles({p10: 1, p50: 3, p90: 2})", "2 follows 3"],
  ["Dist.fromPercentiles({p10: 1, p50: 2, p90: 3, min: 1})", "min must be below"],
  ["Dist.fromPercentiles({p10: 1, p50: 2, p90: 3, mx: 4})", '"mx" is no percentile'],
  ["if 1 to 2 then 1 else 0", "values other than 0 and 1"],
  ["probability(1 to 2)", "values other than 0 and 1"],
  ['(1 to 2) > 1 ? "a" : "b"', 'not "a"'],
  ["(1 to 2) > 0 / 0", "NaN"],
  ["x = normal(0, 1); if x > -1 then sqrt(x) else 0", "a square root needs"],
  ["Math.asin(1 to 2)", "from -1 to 1"],
  ["x = uniform(0, 1); given(x, x > 2)", "never holds"],
  ["x = normal(0, 1); given(x, x + normal(0, 1) > 9)", "too rare"],
  ["x = SampleSet.map(1 to 2, {|v| v}); given(x, x > 9)", "too rare"],
  ["x = Sym.normal(0, 1); given(x, x > 0)", "drawn afresh"],
  [`correlate(${THREE}, 1.2)`, "from -1 to 1, not 1.2"],
  [`correlate(${THREE}, -0.9)`, "no quantities can have these correlations"],
  [`correlate(${THREE}, -0.5)`, "too near a contradiction"],
  [`correlate(${THREE}, [[1, 1, 0], [1, 1, 0.5], [0, 0.5, 1]])`, "contradict each other"],
  [`correlate(${THREE}, [[1, 0], [0, 1]])`, "3 rows of 3 numbers"],
  ["correlate([1 to 2, 1 to 2], [[1, 0.2], [0.3, 1]])", "symmetric"],
  ["correlate([1 to 2, 1 to 2], [[2, 0], [0, 1]])", "1 on its diagonal"],
  ["Dist.rankCorrelation(pointMass(1), 1 to 2)", "two values that vary"],
])("%s names its fault", (source, cause) => {
  expect(errorOf(source).message).toContain(cause);
});

test.each([
  "probability(s > 9) + cdf(s, 9) - 1",
  "probability(s > 9) - mean(s > 9)",
  "probability(a > s / 2) + probability(a <= s / 2) - 1",
  "t = s > 9; probability(t) + probability(!t) - 1",
  "t = s > 9; variance(t) - mean(t) * (1 - mean(t))",
  "t = s > 9; u = a > 3; mean(t || u) + mean(t && u) - mean(t) - mean(u)",
  "t = s > 9; stdev(given(s, t) - given(a, t) - given(s - a, t))",
])("%s is 0", (formula) => {
  expect(resultOf(`a = 1 to 10; s = a + (1 to 3); ${formula}`)).toBeCloseTo(0, 9);
});

test("a value of information by `if` is as close as one by `max`", () => {
  const source = "a = 1k to 1M; b = 10 to 2k; mean(if a > b then a else b) - mean(a)";
  // The closed form is Margrabe's.
  for (const seed of [1, 2, 3])
    expect(Math.abs(resultOf(source, { seed }) - 44.65)).toBeLessThan(25);
});

test("the greatest value of an endless count is its greatest sample", () => {
  expect(resultOf("max(Danger.poissonDist(3))")).toBeLessThan(20);
});

const sharesOf = (source) =>
  Object.fromEntries(sensitivity(run(source).result).map(({ name, share }) => [name, share]));

test("a correlated group is one input, and its marginals are none", () => {
  const shares = sharesOf(
    "a = normal(0, 1) + normal(0, 0.001)\nxs = correlate([a, a], 1)\nc = normal(0, 2)\nsum(xs) + c",
  );
  expect(shares).toEqual({ xs: expect.closeTo(0.5, 1), c: expect.closeTo(0.5, 1) });
});

test("a condition does not take the share of what it has no bearing on", () => {
  const shares = sharesOf("a = normal(0, 10)\nb = normal(0, 1)\ngiven(a + b, b > 1)");
  expect(shares.a).toBeGreaterThan(0.99);
  expect(Object.keys(sharesOf("r = 1 to 50\nn = poisson(r)\nn > 9"))).toEqual(["r", "n"]);
});

test("saved values keep their draws, their links and their inputs", () => {
  const { result } = run(
    `xs = correlate([pert(1, 2, 9), Dist.fromPercentiles({p10: 1, p50: 2, p90: 9, min: 0})], 0.5)
    p = beta(2, 2)
    y = mx(xs[0], studentT(4, 1, 2), [p, 1]) + Family.gumbel(p, 1)
    z = if y > 2 && !(p >= 0.9) || p < 0.1 then floor(y) else abs(xs[1])
    [xs[1], given(z, xs[0] + y > 5)]`,
    { samples: 1000 },
  );
  const restored = deserialize(JSON.parse(JSON.stringify(serialize(result))));
  expect(restored.map((x) => x.samples())).toEqual(result.map((x) => x.samples()));
  expect(restored[0].quantile(0.9)).toBe(9);
  expect(sensitivity(restored[1])).toEqual(sensitivity(result[1]));
});
