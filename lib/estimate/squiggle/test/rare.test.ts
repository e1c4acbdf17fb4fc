import { run } from "@ogive/estimate-squiggle";
import { expect, test } from "vitest";
import { errorOf } from "./support.js";

const LOSS = "L = mx(0, 1B, [0.99999, 0.00001]) + (1k to 10k)\n";

// Normal densities multiply by adding their precisions, and the divergences have closed forms.
test.each([
  ["mean(normalize(normal(0, 1) .* normal(30, 1)))", 15],
  ["mean(normal(0, 1) .* normal(8, 1) .* normal(20, 1))", 28 / 3],
  [
    "stdev(List.reduce(List.upTo(1, 20), normal(0, 1), {|p, i| normalize(p .* normal(12, 1))}))",
    21 ** -0.5,
  ],
  ["integralSum(normal(0, 1) .* normal(8, 0.5))", Math.exp(-25.6) / Math.sqrt(2.5 * Math.PI)],
  ["mean(uniform(7, 9) .* normal(0, 1))", 7.137546],
  ["mean(normal(8, 0.5) ./ normal(0, 1))", 32 / 3],
  ["stdev(normal(0, 1) .^ 0.04)", 5],
  ["klDivergence(normal(0, 1), lognormal(0, 3))", Math.exp(18) / 2 - 0.5 - Math.log(3)],
  ["klDivergence(beta(2, 2), uniform(0, 1))", 2 - Math.log(6)],
  [`${LOSS}mean(SampleSet.map(L, {|v| max(v - 100k, 0)}))`, 9999.04],
])("%s", (source, right) => {
  const { result, warnings } = run(source);
  expect(result / right).toBeCloseTo(1, 3.5);
  expect(warnings).toEqual([]);
});

test.each(["cauchy(0, 1)", "studentT(2)", "-pareto(1.9, 1)"])(
  "a normal is infinitely far from %s",
  (answer) => {
    expect(run(`klDivergence(normal(0, 1), ${answer})`).result).toBe(Infinity);
  },
);

test.each([
  ["(normal(0, 1) + uniform(0, 1)) .* normal(8, 0.5)", "few-samples"],
  [`${LOSS}mean(max(SampleSet.map(L, {|v| v}) - 100k, 0))`, "heavy-tail"],
  ["tailMean(1 / (uniform(0, 1) * uniform(1, 2)), 0.9)", "heavy-tail"],
])("%s warns", (source, code) => {
  expect(run(source).warnings.map((warning) => warning.code)).toEqual([code]);
});

test("a function that is called again for the tails logs nothing, and moves no later draw", () => {
  const resultsOf = (size) => {
    let lines = 0;
    const source = `m = SampleSet.map(mx(0, ${size}) + (1 to 2), {|v| inspect(v) + sample(normal(0, 1))})
      [sample(1 to 2), sampleN(1 to 2, 1)]`;
    return [run(source, { samples: 100, log: () => lines++ }).result, lines];
  };
  expect(resultsOf("1B, [1, 1e-6]")).toEqual(resultsOf("1"));
});

test("a function that would take too long in the tails is not waited for", () => {
  const source = "mean(SampleSet.map(mx(3, 1M, [1, 1e-7]), {|k| sum(List.upTo(1, k))}))";
  expect(run(source, { samples: 1000 }).warnings).toHaveLength(1);
});

test.each([
  ["sumOfDraws(1 to 10, 1)", "a whole number"],
  ["sumOfDraws(uniform(1, 2) * uniform(1, 2), 1 to 2)", "a whole number"],
  ["x = Sym.normal(0, 1); valueOfInformation([x, 0], x)", "drawn afresh"],
])("%s names its fault", (source, cause) => {
  expect(errorOf(source).message).toContain(cause);
});
