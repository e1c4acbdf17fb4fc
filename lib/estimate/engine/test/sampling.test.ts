import {
  add,
  divide,
  estimate,
  estimator,
  exactly,
  exp,
  fromSamples,
  log,
  maximum,
  model,
  multiply,
  power,
  samples,
  sensitivity,
  subtract,
} from "@ogive/estimate-engine";
import { estimateInThreads } from "@ogive/estimate-threads";
import { kstest } from "@ogive/stats-kstest";
import { quantile } from "@ogive/stats-quantile";
import { buildSync } from "esbuild";
import * as fc from "fast-check";
import { createContext, runInContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../../tools/workspace.js";
import { SEEDED } from "../../../../test/support/library.js";

const { to, normal, lognormal, uniform, source, mixture, truncate, fromLaw } = model();

const fit = (x, value) => kstest(x, (each) => exactly(value).law.cdf(each)).pValue;

describe("draws", () => {
  test.each([
    ["normal", 1, 2],
    ["lognormal", 1, 2],
    ["uniform", 1, 2],
    ["beta", 0.5, 3],
    ["gamma", 0.7, 2],
    ["exponential", 3],
    ["cauchy", 1, 2],
    ["logistic", 1, 2],
    ["triangular", 1, 4, 2],
  ])("of %s follow its law, with fixed or sampled parameters", (family, ...params) => {
    const value = source(family, ...params);
    expect(fit(samples(value, 50_000), value)).toBeGreaterThan(1e-3);
    const sampled = { ...value, args: params.map((x) => fromSamples([x])) };
    expect(samples(sampled, 1500)).toEqual(samples(value, 1500));
  });

  test("are independent between sources, neighbours and models", () => {
    const x = model().normal(0, 1);
    const shifted = fromSamples(samples(x, 50_000, { start: 1 }));
    for (const other of [normal(0, 1), shifted, model().normal(0, 1)]) {
      expect(fit(samples(add(x, other), 50_000), normal(0, Math.SQRT2))).toBeGreaterThan(1e-3);
    }
  });

  test("depend on the model, the seed and the index alone", () => {
    const build = () => {
      const { to, beta, mixture } = model();
      return mixture([0, to(1, 3), multiply(beta(2, 2), to(1, 2))]);
    };
    const long = samples(build(), 3000, { seed: 5 });
    expect(samples(build(), 7, { seed: 5, start: 2045 })).toEqual(long.slice(2045, 2052));
    expect(samples(build(), 3000, { seed: 6 })).not.toEqual(long);
  });

  test("of arithmetic are the arithmetic of draws", () => {
    const [a, b] = [to(1, 10), uniform(1, 3)];
    const [x, y] = [samples(a, 1025), samples(b, 1025)];
    const value = divide(subtract(power(a, b), log(a)), add(exp(b), multiply(a, b)));
    const naive = Array.from(
      x,
      (_, i) => (x[i] ** y[i] - Math.log(x[i])) / (Math.exp(y[i]) + x[i] * y[i]),
    );
    expect([...samples(value, 1025)]).toEqual(naive.map((each) => expect.closeTo(each, 9)));
    expect([...samples(log(fromSamples([1, 0, 1, Infinity])), 4)]).toEqual([
      0,
      -Infinity,
      0,
      Infinity,
    ]);
  });

  test("cost one draw each, and a mixture draws only what it chooses", () => {
    let draws = 0;
    const counted = fromLaw({ cdf: (x) => x, pdf: () => 1, quantile: (p) => (draws++, p) });
    samples(counted, 1, { start: 1e9 });
    expect(draws).toBe(1);
    const chosen = samples(mixture([0, counted], [9, 1]), 5000).filter(Boolean).length;
    expect(draws).toBe(1 + chosen);
  });

  test("of a mixture or a truncation stay linked to their sources", () => {
    const x = to(1, 10);
    const gaps = samples(subtract(mixture([x, add(x, 1000)], [3, 1]), x), 10_000).map(Math.round);
    expect(new Set(gaps)).toEqual(new Set([0, 1000]));
    expect(gaps.filter(Boolean).length / 10_000).toBeCloseTo(0.25, 1.7);
    const [whole, cut] = [samples(x, 2000), samples(truncate(x, 2, 5), 2000)];
    expect(
      cut.every((y, i) => (whole[i] >= 2 && whole[i] <= 5 ? y === whole[i] : y >= 2 && y <= 5)),
    ).toBe(true);
  });

  test.each([1, 2, 100])("under %i sampled truncations are conditioned, not clamped", (depth) => {
    const x = normal(0, 1);
    // Adding a sample set hides the law.
    let value = add(x, fromSamples([0]));
    for (let i = 1; i <= depth; i++) value = truncate(value, i / depth - 1.5, 2);
    expect(fit(samples(value, 10_000), truncate(x, -0.5, 2))).toBeGreaterThan(1e-3);
  });
});

describe("an estimate", () => {
  test("says that it was sampled, and how well", () => {
    // The larger of two normals has the mean 1 / √π, the variance 1 − 1 / π and the cdf Φ².
    const answer = estimate(maximum(normal(0, 1), normal(0, 1)), { samples: 400_000 });
    expect([answer.exact, answer.samples]).toEqual([false, 400_000]);
    // The two normals explain 1/2 of it. Sixteen slices show an error to about 18%.
    const error = Math.sqrt((1 / 2 - 1 / Math.PI) / 400_000);
    expect(Math.abs(answer.standardError / error - 1)).toBeLessThan(0.36);
    expect(Math.abs(answer.mean - Math.PI ** -0.5)).toBeLessThan(4 * answer.standardError);
    expect(answer.cdf(0)).toBeCloseTo(0.25, 2.5);
  });

  test.each([5000, 2 ** 21 + 5000])(
    "of %i rising samples has the variance between their blocks",
    (n) => {
      const rising = fromSamples(new Float64Array(n).map((_, i) => i));
      const answer = estimate(rising);
      expect(answer.stdev / Math.sqrt((n * n - 1) / 12)).toBeCloseTo(1, 10);
      expect(answer.standardError / Math.sqrt((n + 1) / 12)).toBeCloseTo(1, 10);
    },
  );

  test("of a sample set has that set's own statistics", () => {
    const set = fromSamples([4, 7, 13, 16, 10].map((x) => 1e9 + x));
    for (const value of [set, multiply(set, 1)]) {
      const answer = estimate(value, { samples: 7 });
      expect([answer.mean, answer.stdev ** 2, answer.quantile(0.5)]).toEqual([
        1e9 + 10,
        expect.closeTo(18, 12),
        1e9 + 10,
      ]);
    }
  });

  test("has the quantiles of its samples, whatever their order and ties", () => {
    const shapes = [
      (u) => u,
      (u) => Math.floor(3 * u),
      (u) => Math.max(u, 0.9),
      (_, i) => i,
      (_, i) => i % 20,
    ];
    const agrees = (n, shape, p) => {
      const x = samples(uniform(0, 1), n).map(shape);
      expect(estimate(fromSamples(x)).quantile(p)).toBeCloseTo(quantile(x, p), 9);
    };
    const p = fc.oneof(
      fc.constantFrom(0, 1),
      fc.nat(1000).map((k) => k / 1000),
    );
    fc.assert(
      fc.property(fc.constantFrom(1, 2, 257, 5120, 20_001), fc.constantFrom(...shapes), p, agrees),
      SEEDED,
    );
  });

  test.each([
    ["heavy tails", lognormal(0, 5), 0],
    ["both signs and point masses", mixture([0, 5, normal(0, 9)]), 0],
    ["a narrow band", normal(1e9, 1), 1e9],
  ])("from the sketch is within 0.1%%, with %s", (_, value, origin) => {
    const [count, ps] = [2 ** 21 + 1, [0.001, 0.05, 0.3, 0.95, 0.999]];
    const sketched = estimate(value, { samples: count, exact: false });
    const drawn = samples(value, count);
    quantile(drawn, ps).forEach((x, i) => {
      const share = drawn.reduce((sum, each) => sum + (each <= x), 0) / count;
      expect(sketched.cdf(x)).toBeCloseTo(share, 2.7);
      expect(Math.abs(sketched.quantile(ps[i]) - x)).toBeLessThanOrEqual(
        1e-3 * Math.abs(x - origin),
      );
    });
  });

  test("is not changed by others, and shares their work", () => {
    let draws = 0;
    const base = fromLaw({
      cdf: (x) => x,
      pdf: () => 1,
      quantile: (p) => (draws++, p),
      mean: 0.5,
      stdev: 12 ** -0.5,
    });
    const results = [1, 2, 3].map((k) => add(base, to(k, 10)));
    const options = { samples: 3000 };
    const alone = JSON.stringify(results.map((value) => estimate(value, options)));
    const shared = estimator(options);
    draws = 0;
    expect(JSON.stringify(shared.estimateAll(results))).toBe(alone);
    shared.estimate(multiply(results[0], results[1])).quantile(0.5);
    expect(draws).toBe(3000);
    const before = shared.samples(results[0]);
    shared.release(results[0]);
    shared.samples(add(results[1], 1));
    expect(shared.samples(results[0])).toEqual(before);
  });
});

test("a misspelt option throws", async () => {
  const x = normal(0, 1);
  for (const ask of [estimate, sensitivity, (value, options) => samples(value, 1, options)]) {
    expect(() => ask(x, { seeds: 10 })).toThrow('unknown option "seeds"');
  }
  expect(() => estimate(x, { exact: "false" })).toThrow("exact must be true or false");
  await expect(estimateInThreads(x, { thread: 2 })).rejects.toThrow('unknown option "thread"');
});

test("with two models in one estimator, no answer depends on the order of asking", () => {
  const [a, b] = [model(), model()].map(({ to, beta }) => maximum(to(1, 10), beta(2, 3)));
  const values = [a, b, subtract(a, b), subtract(b, a)];
  const options = { samples: 2000 };
  const alone = values.map((value) => JSON.stringify(estimate(value, options)));
  const agrees = (order) => {
    const shared = estimator(options);
    for (const i of order) expect(JSON.stringify(shared.estimate(values[i]))).toBe(alone[i]);
  };
  fc.assert(fc.property(fc.shuffledSubarray([0, 1, 2, 3]), agrees), { ...SEEDED, numRuns: 20 });
  expect(
    estimator(options)
      .estimateAll(values)
      .map((each) => JSON.stringify(each)),
  ).toEqual(alone);
  expect(estimate(values[2], options).stdev).toBeGreaterThan(estimate(a, options).stdev);
});

test("values that share a long run get the answers of their own runs, and their own errors", () => {
  const high = maximum(normal(0, 1), normal(0, 1));
  const [first, broken, last] = [high, log(high), multiply(high, high)];
  const options = { samples: 2 ** 21 + 1 };
  const answers = estimator(options).estimateAll([first, broken, last]);
  expect(answers[0].mean).toBeCloseTo(Math.PI ** -0.5, 2);
  expect(() => answers[1].quantile(0.5)).toThrow("not numbers");
  expect(answers[2].toJSON()).toEqual(estimate(last, options).toJSON());
});

test("a far truncation of a large sum is conditioned, though it reuses samples", () => {
  const terms = Array.from({ length: 40 }, () => normal(0, 40 ** -0.5));
  const hidden = terms.reduce((a, b) => add(a, b), fromSamples([0]));
  const cut = samples(truncate(hidden, 2, Infinity), 10_240);
  expect(new Set(cut).size).toBeGreaterThanOrEqual(640);
  expect(fit([...new Set(cut)], truncate(normal(0, 1), 2, Infinity))).toBeGreaterThan(1e-3);
});

describe("sensitivity", () => {
  test("is each term's share of the variance, in a long chain with shared steps", () => {
    const terms = Array.from({ length: 300 }, (_, i) => normal(0, i === 7 ? 10 : 1));
    const half = terms.slice(0, 100).reduce((a, b, i) => (i % 2 ? subtract(a, b) : add(a, b)));
    // The first 100 count twice: 4 · (100 + 99) + 200 in all.
    const [top, ...rest] = sensitivity(
      add(
        terms.slice(100).reduce((a, b) => subtract(a, b), half),
        half,
      ),
    );
    expect([top.source, top.share, rest.length]).toEqual([
      terms[7],
      expect.closeTo(400 / 996, 1.3),
      299,
    ]);
    const totalOf = (part) => part.reduce((sum, { share }) => sum + share, 0);
    expect(totalOf(rest.slice(99)) / totalOf(rest.slice(0, 99))).toBeCloseTo(200 / 396, 1.5);
  });

  test("is each factor's share of the log variance, however heavy the tails", () => {
    const factors = [5, 10, 20].map((sigma) => lognormal(0, sigma));
    const shares = sensitivity(factors.reduce((a, b) => multiply(a, b)));
    expect(shares.map(({ source }) => source)).toEqual(factors.toReversed());
    expect(shares.map(({ share }) => share)).toEqual(
      [16, 4, 1].map((v) => expect.closeTo(v / 21, 1.5)),
    );
  });

  test("sees interactions and a mixture's choice, and not what cancels", () => {
    const [x, y] = [normal(0, 1), normal(0, 1)];
    expect(sensitivity(multiply(x, y)).map(({ share }) => share)).toEqual([
      expect.closeTo(0.5, 1),
      expect.closeTo(0.5, 1),
    ]);
    const choice = mixture([0, 100]);
    expect(sensitivity(add(choice, x))[0].source).toBe(choice);
    expect(sensitivity(subtract(add(x, 0.1), x))).toEqual([]);
  });
});

const MODEL = `const { to, beta, mixture, truncate } = model();
  const value = truncate(mixture([0, to(1, 3), multiply(beta(2, 3), log(to(20, 90)))]), 0, 3);`;

/** A script's result in a bare host with WebAssembly, and in one without. */
function inBothHosts(contents) {
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    write: false,
    conditions: ["ogive-source"],
  }).outputFiles;
  return [true, false].map((wasm) => {
    const context = createContext(
      { atob, result: "" },
      { codeGeneration: { strings: false, wasm } },
    );
    runInContext(text, context);
    return JSON.parse(context.result);
  });
}

test("the engine runs without Node, and gives the same draws without WebAssembly", () => {
  const [compiled, portable] =
    inBothHosts(`import { model, multiply, log, estimate } from "@ogive/estimate-engine";
    ${MODEL} result = JSON.stringify(estimate(value, { samples: 5001 }));`);
  expect(compiled.exact).toBe(false);
  expect(portable).toEqual(compiled);
});

const QUESTION = `const { beta, correlate, mixture, source } = model();
  const [a, b] = correlate([beta(2, 3), source(Gumbel, 0, 1)], 0.5);
  const value = given(mixture([a, b], [a, 1]), greater(b, -1));`;

test("correlation and conditions give the same draws without WebAssembly", () => {
  const [compiled, portable] = inBothHosts(`import { Gumbel } from "@ogive/dists-gumbel-ctor";
    import { estimate, given, greater, model } from "@ogive/estimate-engine";
    ${QUESTION} result = JSON.stringify(estimate(value, { samples: 2001 }));`);
  expect(portable).toEqual(compiled);
});
