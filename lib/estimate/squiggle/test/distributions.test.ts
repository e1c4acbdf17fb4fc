import { interruptible } from "@ogive/estimate-engine";
import {
  call,
  formatValue,
  pointMasses,
  run,
  sensitivity,
  shapeOf,
} from "@ogive/estimate-squiggle";
import { describe, expect, test } from "vitest";
import { errorOf, resultOf } from "./support.js";

/** `hide` makes a distribution known only by its samples. */
const valueOf = (source) => run(`hide(d) = SampleSet.map(d, {|x| x})\n${source}`).result;

function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance * (Math.abs(expected) || 1));
}

const gauss = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

describe("a name is one quantity, unless it is symbolic or a point set", () => {
  test.each([
    ["x = mx(0, 1 to 2); stdev(x - x)", 0],
    ["x = 1 to 10; stdev(mx(x, x) - x)", 0],
    ["x = 1 to 10; stdev(SampleSet.map(x, {|v| 2 * v}) - 2 * x)", 0],
    ["x = 1 to 10; stdev(min(x, 3) + max(x, 3) - x)", 0],
    ["x = 1 to 10; stdev(SampleSet.fromList(SampleSet.toList(x)) - x)", 0],
    ["x = SampleSet([1, 2, 3, 4, 9]); stdev(SampleSet.map(x, {|v| -v}) + x)", 0],
    ["x = mx(1, 2, 3, [0.8, 0.2, 1 - 0.8 - 0.2]); variance(x + x)", 0.64],
    ["x = Sym.normal(0, 1) * 3; variance(x - x)", 18],
    ["x = PointSet(uniform(0, 6)); variance(x - x)", 6],
    ["x = 1 - Sym.uniform(0, 3) * 2; variance(x - x)", 6],
    ["x = mx(0, Sym.bernoulli(1)); variance(x - x)", 0.5],
    ["x = mx(mx(0, 1), Sym.bernoulli(0.5)); variance(x - x)", 0.5],
    ["x = mx(0, mx(1, 2)); variance(x - x)", 0],
    ["x = truncate(Sym.uniform(0, 9), 0, 6); variance(x - x)", 6],
    ["x = Sym.uniform(0, 1) + Sym.uniform(0, 1); variance(x - x)", 0],
    ["x = mx(0, 1) * 3; variance(x - x)", 0],
  ])("%s", (source, expected) => expectNear(valueOf(source), expected, 1e-12));

  test.each([
    ["x = PointSet(hide(uniform(0, 6))); variance(x - x)", 6],
    ["data = [1, 2, 3, 4, 5]; variance(SampleSet(data) - SampleSet(data))", 4],
  ])("%s", (source, expected) => expectNear(valueOf(source), expected, 0.05));
});

test.each([
  ["mx(2, 7) == mx(7, 2, [3, 3])", true],
  ["mx(1, mx(2, 3)) == mx(1, 2, 3, [2, 1, 1])", true],
  ["mx(2, 7) == mx(2, 7, [1, 2])", false],
  ["mx(1, Sym.normal(0, 1)) == mx(Sym.normal(0, 1), 1)", true],
  ["mx(1, Sym.normal(0, 1)) == mx(-1, Sym.normal(0, 1))", false],
  ["mx(1, normal(0, 1)) == mx(1, normal(0, 1))", false],
])("%s is %s", (source, expected) => expect(valueOf(source)).toBe(expected));

describe("a list of 1,000 samples or more is paired by position", () => {
  const start = "x = 1 to 10; part(n) = SampleSet.fromList(sampleN(x, n))";

  test.each([
    "part(1000) - x",
    "(part(2500) * 2 - x) - hide(x)",
    "part(1000) - part(3000)",
    "SampleSet.map2(x, part(1000), {|a, b| a - b})",
    "hide(part(1000)) - x",
    "truncateLeft(part(1000), 0) - x",
  ])("%s", (gap) => expect(valueOf(`${start}; stdev(${gap})`)).toBeLessThan(1e-12));

  test.each([1100, 10_000])("but does not cut %i sorted numbers short", (n) => {
    const source = `SampleSet(List.upTo(1, ${n})) + SampleSet(List.make(1000, 0))`;
    expect(valueOf(`median(${source})`)).toBe((n + 1) / 2);
  });
});

describe("a set from a list of samples agrees with where they came from", () => {
  test.each(["sampleN(x, 1000)", "SampleSet.toList(x)"])("%s", (list) => {
    const source = `x = 1 to 1k; other = sampleN(1 to 1M, 1000); more = SampleSet(${list} -> map({|v| v + 3}))`;
    expectNear(valueOf(`${source}; mean(more) - mean(x)`), 3, 1e-9);
  });

  test("but other data has its own mean", () => {
    const source =
      "sorted = List.sortBy(sampleN(1 to 1k, 1000), {|v| v}); mean(SampleSet(sorted)) / mean(sorted)";
    expectNear(valueOf(source), 1, 1e-12);
  });
});

describe("work grows in step with a random walk", () => {
  const workOf = (ask, steps) => {
    const walk = run(`{|| List.reduce(List.upTo(1, ${steps}), uniform(4, 6), {|x, i| ${ask}})}`, {
      samples: 1024,
    });
    let work = 0;
    // Inside a task, the run adds no check of its own.
    walk.task(() =>
      interruptible(
        (amount) => (work += amount),
        () => call(walk.result, []).mean,
      ),
    );
    return work;
  };

  test.each([
    "truncateLeft(x + uniform(-1, 1), 0)",
    "seen = mean(truncateLeft(x, 0)); x + uniform(-1, 1)",
    "seen = sampleN(x, 100); x + uniform(-1, 1)",
    "seen = cdf(max(x, 0), 5); x + uniform(-1, 1)",
  ])("%s", (ask) => expect(workOf(ask, 500) / workOf(ask, 50)).toBeLessThan(13));
});

test("a mean that cannot be trusted is warned of, where its distribution is made", () => {
  const placesOf = (source) =>
    run(source)
      .toJSON()
      .warnings?.map(({ code, line }) => [code, line]);
  expect(placesOf("a = 1 to 2\nb = a / normal(0, 1)\nmean(b) + mean(b)")).toEqual([
    ["heavy-tail", 2],
  ]);
  expect(placesOf("SampleSet.map(uniform(0, 1), {|x| 1 / x ^ 2})")).toEqual([["heavy-tail", 1]]);
  expect(
    placesOf("[max(1 to 1M, 1 to 2), SampleSet(List.concat(List.make(99, 1), [1e9]))]"),
  ).toBeUndefined();
});

test("what is drawn afresh keeps its name for sensitivity", () => {
  const { result } = run("a = Sym.uniform(0, 1) * 8\na + uniform(0, 1)");
  expect(sensitivity(result)[0]).toMatchObject({ name: "a", line: 1 });
});

describe("sampled answers agree with mathematics", () => {
  test.each([
    ["variance(normal(normal(0, 3), 4))", 25],
    ["mean(gamma(3, uniform(1, 3)))", 6],
    ["median((1 to 4) to (50 to 200))", Math.sqrt(200)],
    ["mean(uniform(1, 2) ^ 3)", 15 / 4],
    ["mean(uniform(1, 2) ^ -2)", 1 / 2],
    ["mean(uniform(0, 1) ^ 0.5)", 2 / 3],
    ["mean(uniform(-2, 0) ^ mx(2, 4))", (4 / 3 + 16 / 5) / 2],
    ["mean(2 ^ uniform(0, 1))", 1 / Math.LN2],
    ["mean(max(uniform(0, 1), uniform(0, 1)))", 2 / 3],
    ["mean(truncateRight(uniform(0, 1) + uniform(0, 1), 1))", 2 / 3],
    ["mean(hide(truncateLeft(exponential(1), 2)))", 3],
    ["x = uniform(0, 1); mean(truncateLeft(hide(x) + x, 1))", 1.5],
    ["x = uniform(0, 1); variance(List.make(10000, {|| sample(x + x + mx(0, 1))}))", 1 / 3 + 1 / 4],
    ["x = hide(uniform(0, 1)) * 2; mean(List.make(10000, {|| sample(x)}))", 1],
    ["mean(List.make(10000, {|| sample(gamma(3, 2))}))", 6],
  ])("%s", (source, expected) => expectNear(valueOf(source), expected, 0.04));
});

describe("a density from samples", () => {
  test.each([
    ["normal(0, 1)", 0, gauss(0)],
    ["normal(0, 1)", 1.5, gauss(1.5)],
    ["uniform(0, 1)", 0.05, 1],
    ["exponential(1)", 0.1, Math.exp(-0.1)],
    ["lognormal(0, 3)", 0.01, gauss(Math.log(0.01) / 3) / 0.03],
    ["lognormal(0, 3)", 20, gauss(Math.log(20) / 3) / 60],
    ["cauchy(0, 1)", 0, 1 / Math.PI],
    ["mx(normal(0, 1), normal(1000, 1))", 1000, gauss(0) / 2],
  ])("of %s at %d", (dist, x, density) =>
    expectNear(valueOf(`pdf(hide(${dist}), ${x})`), density, 0.12),
  );

  test("stays inside the support, and out of a gap", () => {
    const { curve } = shapeOf(valueOf("hide(mx(uniform(0, 1), uniform(9, 10)))"));
    expect([-0.001, 10.001].map((x) => curve.height(x))).toEqual([0, 0]);
    expect(curve.height(5)).toBeLessThan(1e-3);
    expect(curve.area).toBeCloseTo(1, 12);
  });

  test("turns repeated samples into point masses", () => {
    const [[at, mass], other] = pointMasses(valueOf("max(normal(0, 1), 0)"));
    expect([at, other]).toEqual([0, undefined]);
    expect(mass).toBeCloseTo(0.5, 1);
    expect(shapeOf(valueOf("SampleSet.map(1 to 10, floor)")).curve.area).toBe(0);
  });
});

describe("point sets and scores", () => {
  const ramp = "PointSet.makeContinuous([{x: 0, y: 0}, {x: 1, y: 6}])";

  test.each([
    [`mean(${ramp})`, 2 / 3],
    [`variance(${ramp})`, 1 / 18],
    [`cdf(${ramp}, 0.5)`, 0.25],
    [`quantile(${ramp}, 0.09)`, 0.3],
    ["integralSum(uniform(0, 2) .* uniform(1, 5))", 1 / 8],
    ["integralSum(normal(0, 1) .* normal(1, 1))", gauss(Math.SQRT1_2) * Math.SQRT1_2],
    ["mean(truncateRight(lognormal(0, 1), 1e15) .* 1)", Math.exp(0.5)],
    ["cdf(normalize(uniform(0, 1) .+ 5), 2)", 0.5],
    ["mode(mx(normal(0, 1), normal(10, 0.5)))", 10],
    ["klDivergence(normal(0, 1), normal(100, 1))", 5000],
    ["klDivergence(mx(1, 2), mx(1, 2, [1, 3]))", 0.25 * Math.log(0.5) + 0.75 * Math.log(1.5)],
    ["logScore({estimate: normal(0, 1), answer: 50})", 1250 - Math.log(gauss(0))],
    ["logScore({estimate: mx(1, 2), answer: 1, prior: mx(1, 2, 3, 4)})", -Math.LN2],
  ])("%s", (source, expected) => expectNear(valueOf(source), expected, 1e-3));

  test("a divergence is infinite only where the answer is impossible", () => {
    expect(valueOf("klDivergence(uniform(0, 1), uniform(0, 2))")).toBe(Infinity);
    const sampled = valueOf("klDivergence(hide(normal(0, 2)), hide(normal(0, 3)))");
    expectNear(sampled, Math.log(2 / 3) + 5 / 8, 0.15);
  });
});

test.each([
  ["normal(5, 0)", "standard deviation above 0"],
  ["normal(0, normal(0, 1))", "deviation of at least 0"],
  ["beta(1 to 2, 0)", "two shapes above 0"],
  ["uniform(2, 1)", "low below high"],
  ["triangular(1, 5, 3)", "the mode between them, not low = 1, high = 3, mode = 5"],
  ["lognormal({p5: -1, p95: 1})", "bounds above 0"],
  ["beta({mean: 0.5, stdev: 0.6})", "no beta has"],
  ["pointMass(1 / 0)", "a finite number"],
  ["mx(1, 2, [1])", "needs 2 weights, not 1"],
  ["mx(1, 2, [1, -1])", "at least 0, not -1"],
  ["log(normal(0, 1))", "negative ones"],
  ["normal(0, 1) ^ 0.5", "negative ones"],
  ["1 / bernoulli(0.5)", "divide by zero"],
  ["truncate(uniform(0, 1), 2, 3)", "leaves no probability"],
  ["quantile(1 to 2, 95)", "from 0 to 1, not 95"],
  ["fromSamples([1, 2, 3, 4])", "at least 5 samples"],
])("%s is refused", (source, cause) => {
  expect(() => run(source)).toThrow(cause);
  expect(errorOf(source).line).toBe(1);
});

test("a seed gives one answer, whatever else is asked", () => {
  const source = "a = 1 to 2; b = a + beta(2, 3); b * a";
  expect(run(source).result.toJSON()).toEqual(resultOf(source));
  expect(resultOf(source, { seed: 2 }).p50).not.toBe(resultOf(source).p50);
});

test("a summary says whether it is exact", () => {
  expect(Object.keys(resultOf("1 to 2"))).toEqual([
    "type",
    "mean",
    "stdev",
    "p5",
    "p50",
    "p95",
    "exact",
    "standardError",
  ]);
  expect(resultOf("[(1 to 2) * (3 to 4), (1 to 2) + (3 to 4)]").map(({ exact }) => exact)).toEqual([
    true,
    false,
  ]);
  expect(formatValue(valueOf('uniform(0, 1) -> Tag.format(".0%")'))).toBe(
    "mean 50%, median 50%, 90% from 5% to 95%",
  );
});

test("sensitivity names each input and its line", () => {
  const inputs = sensitivity(
    run("a = lognormal(0, 1)\nd = {\n  b: lognormal(0, 2)\n}\na * d.b").result,
  );
  expect(inputs).toEqual([
    { name: "d.b", line: 3, share: expect.closeTo(0.8, 1) },
    { name: "a", line: 1, share: expect.closeTo(0.2, 1) },
  ]);
});
