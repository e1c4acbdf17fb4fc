// Seeded simulations of the fits, fit-test and the bootstrap. SCALE=10 runs ten times as many.
import { describe, expect, test } from "vitest";
import { families } from "../support/families.js";
import { loadLibrary } from "../support/library.js";

const library = await loadLibrary();
const [bootstrap, fitTest, kstest, mean, median, stdev] = [
  "bootstrap",
  "fit-test",
  "kstest",
  "mean",
  "median",
  "stdev",
].map((name) => library.get(`stats/${name}`).default);

const SCALE = Number(process.env.SCALE ?? 1);
const fitted = families.filter(({ fit }) => fit);

/** What `measure` gives for each of some samples of `n` values. It also gets a seed of its own. */
function simulate(name, params, n, runs, measure) {
  const { fill } = library.get(`dists/${name}/random`).random.factory(...params, { seed: -1 });
  return Array.from({ length: runs * SCALE }, (_, seed) =>
    measure(fill(new Float64Array(n)), seed),
  );
}

/** The share of events is within 3.5 standard errors of `p`, and `slack` more. */
function expectShare(events, p, slack = 0) {
  const error = Math.sqrt((p * (1 - p)) / events.length);
  expect(Math.abs(mean(events.map(Number)) - p)).toBeLessThan(3.5 * error + slack);
}

describe.each(fitted)("$name", ({ name, example, discrete, fit }) => {
  test("is recovered, more closely from more values", () => {
    const errorsAt = (n) => {
      const estimates = simulate(name, example, n, 12, (x) => fit(x));
      return example.map((param, i) =>
        mean(estimates.map((each) => Math.abs(each[i] / param - 1))),
      );
    };
    const [few, many] = [errorsAt(100), errorsAt(6400)];
    // With 64 times the values, the error should be an eighth.
    many.forEach((error, i) => expect(error).toBeLessThan(Math.min(few[i] / 3, 0.15)));
  });

  test.skipIf(discrete)("fit-test keeps its level", () => {
    const pValueOf = (x, seed) => fitTest(x, name, { seed, resamples: 19 }).pValue;
    const pValues = simulate(name, example, 40, name === "gev" ? 100 : 300, pValueOf);
    for (const alpha of [0.05, 0.5]) {
      expectShare(
        pValues.map((p) => p <= alpha),
        alpha,
      );
    }
  });
});

test("fit-test rejects a wrong family, where kstest at the fit seldom does", () => {
  const rejections = simulate("gamma", [3, 1], 100, 100, (x, seed) => {
    const { params, rejected } = fitTest(x, "normal", { seed, resamples: 99 });
    return [rejected, kstest(x, "normal", ...params).rejected].map(Number);
  });
  expect(mean(rejections.map(([own]) => own))).toBeGreaterThan(0.7);
  expect(mean(rejections.map(([, plain]) => plain))).toBeLessThan(0.4);
});

// BCa's level is right only as the sample grows, so each tail may miss it by 0.015.
test.each([
  ["mean", "exponential", [1], mean, 1],
  ["median", "lognormal", [0, 1], median, 1],
  ["stdev", "uniform", [0, 12], stdev, Math.sqrt(12)],
])("the bootstrap of the %s misses as often as it should", (_, name, params, statistic, truth) => {
  const intervalOf = (x, seed) => bootstrap(x, statistic, { seed, alpha: 0.1, resamples: 299 }).ci;
  const intervals = simulate(name, params, 60, 400, intervalOf);
  for (const misses of [([low]) => low > truth, ([, high]) => high < truth]) {
    expectShare(intervals.map(misses), 0.05, 0.015);
  }
});
