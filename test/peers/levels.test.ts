// Under its null hypothesis, a test must reject as often as its level says.
import { expect, test } from "vitest";
import { loadLibrary } from "../support/library.js";

const library = await loadLibrary();
const main = (path) => library.get(path).default;

const ALPHA = 0.1;
const RUNS = 1000;

function sourceOf(seed) {
  const rng = main("random/generator")({ seed });
  const { invnorm } = library.get("special/invnorm");
  const normal = (n, sigma = 1) => Array.from({ length: n }, () => sigma * invnorm(rng.uniform()));
  const binomial = (n, p) => main("dists/binomial/quantile")(rng.uniform(), n, p);
  const row = (n, p) => [binomial(n, p)].flatMap((k) => [k, n - k]);
  return { normal, binomial, row };
}

/** The share of results that reject must be within 3.5 standard errors of `rate`. */
function expectRate(rate, resultOf, runs = RUNS) {
  const rejections = Array.from({ length: runs }, resultOf).filter(({ rejected }) => rejected);
  const error = Math.sqrt((rate * (1 - rate)) / runs);
  expect(Math.abs(rejections.length / runs - rate)).toBeLessThan(3.5 * error);
}

const factor = [..."a".repeat(8), ..."b".repeat(12), ..."c".repeat(16)];
const groups = ({ normal }) => [normal(30), normal(40), normal(50)];
const pair =
  (n, options) =>
  ({ normal }) => [normal(n), normal(n), options];

test.each([
  ["ttest", "one sample", ({ normal }) => [normal(4), {}]],
  ["ttest", "pairs", pair(5, { alternative: "less" })],
  ["ttest2", "Welch's", ({ normal }) => [normal(8, 3), normal(20), {}]],
  ["ttest2", "pooled", ({ normal }) => [normal(3), normal(6), { variance: "equal" }]],
  ["ztest", "one sample", ({ normal }) => [normal(3, 2), 2, {}]],
  ["ztest2", "two samples", ({ normal }) => [normal(3, 2), normal(5), 2, 1, {}]],
  ["vartest", "a ratio of 4", ({ normal }) => [normal(5, 2), normal(9), { ratio: 4 }]],
  ["pcorrtest", "by t", pair(6, {})],
  ["corrtest", "Spearman's, exact", pair(7, { method: "spearman" })],
  ["corrtest", "Spearman's, by t", pair(30, { method: "spearman" })],
  ["corrtest", "Kendall's, exact", pair(20, { method: "kendall" })],
  ["corrtest", "Kendall's, asymptotic", pair(60, { method: "kendall" })],
  ["wilcoxon", "exact", pair(20, {})],
  ["wilcoxon", "with ties", ({ normal }) => [normal(60, 2).map(Math.round), {}]],
  ["mann-whitney", "exact", pair(12, { alternative: "greater" })],
  [
    "mann-whitney",
    "with ties",
    ({ normal }) => [...[30, 50].map((n) => normal(n).map(Math.round)), {}],
  ],
  ["shapiro-test", "few values", ({ normal }) => [normal(8), {}]],
  ["shapiro-test", "many values", ({ normal }) => [normal(60), {}]],
  ["anova1", "Fisher's", ({ normal }) => [normal(36), factor, {}]],
  [
    "anova1",
    "Welch's",
    ({ normal }) => [[...normal(8, 4), ...normal(28)], factor, { variance: "unequal" }],
  ],
  ...["kruskal", "bartlett", "levene", "fligner"].map((name) => [
    `${name}-test`,
    "three groups",
    (source) => [...groups(source), {}],
  ]),
  ["binomial-test", "exact", ({ binomial }) => [binomial(2000, 0.3), 2000, { p: 0.3 }]],
  [
    "prop-test",
    "two groups",
    ({ binomial }) => [[binomial(3000, 0.3), binomial(4000, 0.3)], [3000, 4000], {}],
  ],
  ["fisher-test", "exact", ({ row }) => [[row(400, 0.4), row(530, 0.4)], {}]],
  ["chi2test", "3 by 2", ({ row }) => [[row(90, 0.4), row(70, 0.4), row(50, 0.4)], {}]],
  ["chi2gof", "two cells", ({ row }) => [row(2000, 0.3), [0.3, 0.7], {}]],
  [
    "chi2gof",
    "simulated",
    ({ row, normal }) => [
      row(2000, 0.3),
      [0.3, 0.7],
      { simulate: true, iterations: 19, seed: normal(1) },
    ],
  ],
])("%s keeps its level: %s", (name, _, argumentsFrom) => {
  const [run, source] = [main(`stats/${name}`), sourceOf(1875)];
  expectRate(ALPHA, () => {
    const args = argumentsFrom(source);
    return run(...args.with(-1, { ...args.at(-1), alpha: ALPHA }));
  });
});

test("tukey-hsd keeps its level over all pairs", () => {
  const { normal } = sourceOf(1875);
  // Each run is costly, and a higher level needs fewer.
  const run = main("stats/tukey-hsd").factory({ alpha: 0.3 });
  expectRate(0.3, () => run(normal(36), factor), 300);
});

test("ttest2 has the power that ttest-power promises", () => {
  const { normal } = sourceOf(1875);
  const { delta } = main("stats/ttest-power")({ n: 6, power: 0.7 });
  const run = main("stats/ttest2").factory({ variance: "equal", difference: delta });
  expectRate(0.7, () => run(normal(6), normal(6)));
});

test("prop-test has the power that prop-power promises", () => {
  const { binomial } = sourceOf(1875);
  const { n, p1, p2 } = main("stats/prop-power")({ n: 2000, p1: 0.3, power: 0.7 });
  const run = main("stats/prop-test").factory({ correct: false });
  expectRate(0.7, () => run([binomial(n, p1), binomial(n, p2)], [n, n]));
});
