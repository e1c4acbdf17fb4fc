// A formula over several answers must be no less accurate than it would be from plain samples.
import {
  add,
  choose,
  deserialize,
  divide,
  estimate,
  estimator,
  exp,
  fromSamples,
  greater,
  log,
  maximum,
  minimum,
  model,
  multiply,
  power,
  samples,
  serialize,
  subtract,
} from "@ogive/estimate-engine";
import { normcdf } from "@ogive/special-normcdf";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../../../../test/support/library.js";

// The right answers come from the trapezoidal rule over the normal scores of two sources.
const SCORES = Array.from({ length: 281 }, (_, i) => -6.02 + 0.075 * i);
const WEIGHTS = SCORES.map((z) => (0.075 * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI));
const gridOf = (at) =>
  new Float64Array(SCORES.length ** 2).map((_, k) =>
    at(Math.floor(k / SCORES.length), k % SCORES.length),
  );
const MASSES = gridOf((i, j) => WEIGHTS[i] * WEIGHTS[j]);
const TOTAL = MASSES.reduce((sum, mass) => sum + mass);
function average(grid, f) {
  let sum = 0;
  for (let k = 0; k < grid.length; k++) sum += MASSES[k] * f(grid[k]);
  return sum / TOTAL;
}

const lognormal = (mu, sigma) => [(m) => m.lognormal(mu, sigma), (z) => Math.exp(mu + sigma * z)];
const SOURCES = [
  [(m) => m.normal(50, 2), (z) => 50 + 2 * z],
  [(m) => m.uniform(1, 3), (z) => 1 + 2 * normcdf(z)],
  lognormal(0, 0.3),
  lognormal(2, 1),
  lognormal(4, 2),
  lognormal(0, 3),
];

/** Each keeps its values above 0. It is given for the engine, and for numbers. */
const mapped = (f) => [
  (a, b, { map }) => map([a, b], ([x, y]) => x.map((each, i) => f(each, y[i]))),
  f,
];
const RULES = [
  [add, (a, b) => a + b],
  [multiply, (a, b) => a * b],
  [maximum, Math.max],
  [minimum, Math.min],
  [(a, b) => divide(a, add(b, 1)), (a, b) => a / (b + 1)],
  [(a, b) => add(a, divide(b, 100)), (a, b) => a + b / 100],
  [(a) => power(a, 0.5), Math.sqrt],
  [(a) => minimum(a, 30), (a) => Math.min(a, 30)],
  mapped((a, b) => Math.max(a, b)),
  mapped((a) => Math.log1p(a)),
  mapped((a, b) => a + Math.sqrt(b)),
];

/** Of the answers about a result f, an earlier value g and their product, and a threshold t. */
const FORMULAS = {
  mean: ({ f }) => f.mean,
  gain: ({ f, g }) => f.mean - g.mean,
  covariance: ({ f, g, fg }) => fg.mean - f.mean * g.mean,
  spread: ({ f, g }) => f.stdev - g.stdev,
  chance: ({ f, g, t }) => f.cdf(t) - g.cdf(t),
};

function truthOf(grid) {
  const mean = average(grid, (x) => x);
  const stdev = Math.sqrt(average(grid, (x) => (x - mean) ** 2));
  return { mean, stdev, cdf: (t) => average(grid, (x) => Number(x <= t)) };
}

/** Applies the steps to a pool that starts with the two sources. */
function grow(pool, steps, earlier, apply) {
  for (const [rule, i, j] of steps)
    pool.push(apply(RULES[rule], pool.at(-1 - (i % 2)), pool[j % pool.length]));
  return [pool.at(-1), pool[earlier % (pool.length - 1)]];
}

test("formulas over means, deviations and probabilities lose nothing to plain samples", () => {
  const [SAMPLES, SEEDS] = [1024, 16];
  const logRatios = Object.fromEntries(Object.keys(FORMULAS).map((name) => [name, []]));
  const holds = (sources, steps, earlier) => {
    const grids = sources.map(([, at], axis) => gridOf((...indices) => at(SCORES[indices[axis]])));
    const [f, g] = grow(grids, steps, earlier, ([, op], a, b) => a.map((x, k) => op(x, b[k])));
    const t = 1.01 * Math.exp(average(g, Math.log));
    const truth = { f: truthOf(f), g: truthOf(g), fg: truthOf(f.map((x, k) => x * g[k])), t };
    // The grid must hold the tails.
    fc.pre(truth.f.stdev < 1e15 && truth.fg.mean < 1e15);
    const answersWith = (exact) =>
      Array.from({ length: SEEDS }, (_, seed) => {
        const [m, run] = [model(), estimator({ samples: SAMPLES, seed, exact })];
        const pool = sources.map(([make]) => make(m));
        const [x, y] = grow(pool, steps, earlier, ([op], a, b) => op(a, b, run));
        const [f, g, fg] = run.estimateAll([x, y, multiply(x, y)]);
        return { f, g, fg, t };
      });
    const [ours, plain] = [true, false].map(answersWith);
    for (const [name, formula] of Object.entries(FORMULAS)) {
      const right = formula(truth);
      // The grid's own error. It is greatest for a probability, whose integrand jumps.
      const rough = name === "chance" ? 0.015 : 1e-3 * Math.abs(right) + 1e-6 * truth.f.mean;
      // Where the samples miss a tail, a line carried out to it keeps a little of what they miss.
      const moment = name === "spread" ? "stdev" : "mean";
      const floor =
        rough + (name === "chance" ? 0 : 0.02 * Math.abs(plain[0].f[moment] - truth.f[moment]));
      const errorOf = (all) =>
        all.reduce((sum, each) => sum + Math.abs(formula(each) - right), 0) / SEEDS + floor;
      const ratio = errorOf(ours) / errorOf(plain);
      // Sixteen seeds measure each error only roughly.
      expect(ratio, name).toBeLessThan(2.5);
      logRatios[name].push(Math.log(ratio));
    }
  };
  const source = fc.constantFrom(...SOURCES);
  const steps = fc.array(fc.tuple(fc.nat(RULES.length - 1), fc.nat(1), fc.nat(11)), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(fc.property(fc.tuple(source, source), steps, fc.nat(11), holds), {
    ...SEEDED,
    numRuns: 50,
  });
  for (const logs of Object.values(logRatios)) {
    expect(logs.reduce((sum, each) => sum + each)).toBeLessThan(0);
  }
});

describe("where plain samples cancel exactly, so do corrected ones", () => {
  const { correlate, mixture, normal, source, sumOfDraws, to, uniform } = model();
  const [a, b] = [to(1000, 1e6), to(10, 2000)];

  test.each([10_000, 300_000, 2 ** 21 + 1])("with %i samples", (count) => {
    const [high, low] = [maximum(a, b), minimum(a, b)];
    const values = [high, low, add(high, low), subtract(high, a), mixture([high, low])];
    const [max, min, both, gain, either] = estimator({ samples: count })
      .estimateAll(values)
      .map(({ mean }) => mean);
    const [first, second] = [estimate(a).mean, estimate(b).mean];
    expect(both).toBeCloseTo(max + min, 6);
    expect(either).toBeCloseTo(both / 2, 6);
    expect(gain).toBeCloseTo(max - first, 6);
    // The value of information, from Margrabe's formula. Its samples have a deviation of 750.
    expect(Math.abs(gain - 44.6534)).toBeLessThan((4 * 750) / Math.sqrt(count));
    expect(Math.abs(both - first - second)).toBeLessThan((4 * 750) / Math.sqrt(count));
  });

  const sampled = maximum(uniform(0, 1), uniform(0, 1));
  test.each([
    ["a product", multiply(sampled, uniform(1, 3)), 2],
    ["a quotient", divide(sampled, uniform(1, 2)), Math.LN2],
    ["a choice", choose(source("bernoulli", 0.25), sampled, 0), 0.25],
    ["a correlated copy", correlate([sampled, a], 0.5)[0], 1],
    ["a sum of draws", sumOfDraws(2, fromSamples([1, 2, 6, 3])), 6, 1],
  ])("in %s of a sampled value", (_, value, factor, of = sampled) => {
    const [ours, right] = estimator({ samples: 1000 }).estimateAll([value, of]);
    expect(ours.mean / right.mean).toBeCloseTo(factor, 9);
  });

  test("nearly, in a quotient by a sampled value", () => {
    const errorOf = (exact) =>
      estimate(divide(uniform(1, 2), add(sampled, 5)), { samples: 1000, exact }).standardError;
    expect(errorOf(true)).toBeLessThan(errorOf(false) / 5);
  });

  test("in the variance of a value with two outcomes", () => {
    const [s, t] = [sampled, add(normal(0, 1), uniform(0, 0.1))].map((x) => greater(x, 0.9));
    for (let seed = 0; seed < 4; seed++) {
      const values = [t, maximum(multiply(s, 5), multiply(greater(b, 150), 5))];
      const [truth, five] = estimator({ samples: 1000, seed }).estimateAll(values);
      expect(truth.stdev ** 2).toBeCloseTo(truth.mean * (1 - truth.mean), 12);
      expect(five.stdev ** 2).toBeLessThan(five.mean * (5 - five.mean) + 1e-12);
    }
  });

  test("in a comparison that follows a known distribution, under many constants", () => {
    const shifted = Array(9)
      .fill(0.1)
      .reduce((x, shift) => add(x, shift), add(normal(0, 1), uniform(0, 1e-6)));
    const { mean, standardError } = estimate(greater(shifted, uniform(0, 1e-6)), {
      samples: 10_000,
    });
    // Plain samples would be off by 0.004.
    expect(Math.abs(mean - normcdf(0.9)) + standardError).toBeLessThan(2e-3);
  });

  test("in the square of a function's input", () => {
    const [run, x] = [estimator({ samples: 1000 }), add(uniform(0, 1), uniform(0, 1))];
    const squares = run.map([x], ([column]) => column.map((each) => each * each));
    expect(run.estimate(squares).mean).toBeCloseTo(7 / 6, 9);
  });

  test("in a variance from two means", () => {
    const y = maximum(uniform(2020, 2030), normal(2025, 3));
    const [plain, squared] = estimator({ samples: 10_000 }).estimateAll([y, power(y, 2)]);
    expect((squared.mean - plain.mean ** 2) / plain.stdev ** 2).toBeCloseTo(1, 1.5);
  });

  test("in a third moment from three means", () => {
    const y = add(uniform(2020, 2030), uniform(0, 10));
    const powers = [y, power(y, 2), power(y, 3)];
    const [m1, m2, m3] = estimator({ samples: 10_000 })
      .estimateAll(powers)
      .map(({ mean }) => mean);
    // It is 0 by symmetry. Plain samples would be off by 1.
    expect(Math.abs(m3 - 3 * m1 * m2 + 2 * m1 ** 3)).toBeLessThan(4);
  });

  test("in steps that undo each other", () => {
    const [x, y] = [add(b, uniform(0, 1)), uniform(1, 2)];
    for (const same of [
      exp(log(x)),
      power(power(x, 2), 0.5),
      divide(multiply(x, y), y),
      power(divide(multiply(power(x, 2), 4), 4), 0.5),
      maximum(x, multiply(x, 1)),
    ]) {
      const [ours, right] = estimator({ samples: 10_000 }).estimateAll([same, x]);
      expect(ours.mean / right.mean).toBeCloseTo(1, 8);
      expect(ours.stdev / right.stdev).toBeCloseTo(1, 8);
    }
  });

  test("in a probability, which still goes from 0 to 1", () => {
    const x = normal(0, 1);
    const answer = estimate(add(x, uniform(0, 1e-6)), { samples: 10_000 });
    const cdf = (t) => answer.cdf(t);
    const places = [-9, -2, -1, -0.3, 0, 0.4, 1, 2, 9];
    // Plain samples would be off by 0.005.
    for (const t of places) expect(Math.abs(cdf(t) - normcdf(t))).toBeLessThan(1e-3);
    expect([cdf(-9), cdf(9)]).toEqual([0, 1]);
  });

  test("through a function of samples, and after it is saved", () => {
    const run = estimator({ samples: 10_000 });
    const shifted = run.map([b], ([x]) => x.map((each) => each + 3));
    const [restored] = deserialize(JSON.parse(JSON.stringify(serialize([shifted]))));
    for (const value of [shifted, restored]) {
      const answer = estimate(value, { samples: 10_000 });
      expect(answer.mean - estimate(b).mean).toBeCloseTo(3, 8);
      expect(answer.stdev / estimate(b).stdev).toBeCloseTo(1, 8);
      expect(answer.cdf(153)).toBeCloseTo(estimate(b).cdf(150), 2.7);
    }
  });

  test("nearly, through a function of one input that is far from a line", () => {
    const x = normal(0, 1);
    for (let seed = 0; seed < 5; seed++) {
      const run = estimator({ samples: 10_000, seed });
      const meanOf = (f) => run.estimate(run.map([x], ([column]) => column.map(f))).mean;
      // Plain samples would be off by 0.005 and 0.006.
      expect(meanOf((each) => Number(each > 0.3))).toBeCloseTo(normcdf(-0.3), 2.7);
      expect(meanOf(Math.abs)).toBeCloseTo(Math.sqrt(2 / Math.PI), 2.4);
    }
  });

  test("in a list of a value's own samples", () => {
    const gap = subtract(fromSamples(samples(b, 10_000)), b);
    expect(estimate(gap, { samples: 10_000 })).toMatchObject({ mean: 0, stdev: 0 });
  });
});

test("no line is carried out to a mean that the samples miss", () => {
  const { to, uniform } = model();
  const capped = minimum(add(to(1e-6, 1e6), uniform(0, 1e-9)), 1);
  for (let seed = 0; seed < 20; seed++) {
    const { mean, standardError } = estimate(capped, { samples: 10_000, seed });
    // The partial mean of a lognormal.
    expect(Math.abs(mean - 0.546851)).toBeLessThan(4 * standardError);
  }
});

test("a heavy tail is reported only where it leaves the mean in doubt", () => {
  const { to, normal, uniform, mixture } = model();
  const [wide, mild] = [to(1, 1e6), to(1, 10)];
  const isHeavy = (value) => estimate(value, { samples: 10_000 }).hasHeavyTail;
  const heavy = [divide(1, normal(0, 1)), divide(1, uniform(0, 1)), power(wide, uniform(0.9, 1.1))];
  const sound = [
    wide,
    maximum(wide, mild),
    minimum(wide, mild),
    multiply(mild, maximum(mild, to(1, 10))),
    subtract(maximum(normal(0, 1), normal(0, 1)), 0.5642),
    mixture([0, maximum(mild, to(1, 10))], [99, 1]),
  ];
  expect(heavy.map(isHeavy)).toEqual(heavy.map(() => true));
  expect(sound.map(isHeavy)).toEqual(sound.map(() => false));
});
