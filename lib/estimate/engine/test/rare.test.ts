// Rare events, heavy tails and conditions: each answer is right, or has a warning.
import { Binomial } from "@ogive/dists-binomial-ctor";
import { Pareto1 } from "@ogive/dists-pareto-type1-ctor";
import { Poisson } from "@ogive/dists-poisson-ctor";
import {
  add,
  and,
  bounds,
  choose,
  deserialize,
  divide,
  estimate,
  estimator,
  exp,
  fromSamples,
  given,
  greater,
  less,
  log,
  maximum,
  minimum,
  model,
  multiply,
  not,
  interruptible,
  samples,
  serialize,
  sqrt,
  subtract,
} from "@ogive/estimate-engine";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../../../../test/support/library.js";
import { RECIPES, valueOf } from "../../../../test/support/risk-models.js";

const { beta, correlate, lognormal, mixture, normal, source, sumOfDraws, to, truncate, uniform } =
  model();
const OPTIONS = { samples: 8192 };

/** From 0 to 2, and 1e9 more once in a million times. */
const lossBy = (event) => add(multiply(event, 1e9), uniform(0, 2));
const loss = lossBy(source("bernoulli", 1e-6));
const excess = (x, cap = 100) => maximum(subtract(x, cap), 0);
const hidden = (x) => minimum(x, add(x, uniform(0, 1)));
/** From 0 to 1, with a far tail that no event names. Its mean is 6.942e-7 times the size more. */
const spiked = (size) => add(multiply(excess(normal(0, 1), 4.5), size), uniform(0, 1));
const data = fromSamples(samples(uniform(0, 2), 8192, { seed: 9 }));
const mapped = (x, f) => estimator(OPTIONS).map([x], ([column]) => column.map(f));

describe("a mean is right, within its error and with no warning", () => {
  const [coin, chance] = [uniform(0, 1), uniform(0, 2e-6)];
  const slight = add(multiply(source("bernoulli", 1e-7), 30), uniform(0, 1));
  const pareto = source(Pareto1, 1.05, 1);
  const [a, b] = correlate([mixture([0, 1e9], [1, 1e-6]), uniform(0, 2)], 0.5);
  test.each([
    ["under a cap", minimum(loss, 100), 1.0001, 0.02],
    ["over a cap", excess(loss), 1000, 1e-3],
    ["of a logarithm", log(add(loss, 1)), (3 * Math.log(3)) / 2 - 1, 0.02],
    ["of a comparison", greater(loss, 100), 1e-6, 1e-3],
    [
      "for a mixture's middle part",
      excess(add(mixture([0, 1e9, 1], [1, 2e-6, 1]), coin)),
      1000,
      1e-3,
    ],
    [
      "for an uncertain weight",
      excess(lossBy(mixture([0, 1], [subtract(1, chance), chance]))),
      1000,
      1e-3,
    ],
    ["for a count", excess(lossBy(source(Poisson, chance))), 1000, 1e-3],
    [
      "for a truncation",
      excess(add(truncate(mixture([0, 1, 1e9], [3, 1, 1e-6]), 1, 1e9), coin)),
      1000,
      1e-3,
    ],
    ["for a correlated event", excess(add(a, b)), 1000, 0.1],
    ["for a sum of draws", excess(sumOfDraws(source(Poisson, 5), loss), 1000), 5000, 1e-3],
    ["for a sum of draws of a sampled value", sumOfDraws(3, maximum(coin, uniform(0, 1))), 2, 0.01],
    [
      "where no moment shows the event",
      exp(slight),
      (Math.E - 1) * (1 + 1e-7 * Math.exp(30)),
      0.15,
    ],
    ["given a condition", given(loss, greater(loss, 1.5)), 4001.75, 0.02],
    ["of a sampled truncation", truncate(loss, 1.5, Infinity), 4001.75, 0.02],
    ["of a formula under a condition", given(excess(loss), greater(loss, 1.5)), 4000, 0.02],
    ["of a function of samples", mapped(loss, (x) => Math.max(x - 100, 0)), 1000, 1e-3],
    ["of a tail that goes on past all draws", maximum(pareto, coin), 21, 1e-6],
    ["of that tail under a cap", minimum(add(pareto, coin), 1e6), 11.4763, 0.15],
    ["where a far tail is no number", log(add(loss, normal(10, 1.5))), 2.3869, 1e-3],
    ["for a tail that no event names", maximum(spiked(1e7), uniform(0, 1)), 7.609, 0.01],
    ["of a sum with a sample set", add(loss, data), 1002, 1e-4],
    ["between near bounds, where no draws can go", minimum(add(loss, data), 3), 1.95833, 0.02],
  ])("%s", (_, value, right, tolerance) => {
    const { mean, standardError, warning } = estimate(value, OPTIONS);
    expect(warning).toBeUndefined();
    expect(Math.abs(mean / right - 1)).toBeLessThan(tolerance);
    expect(Math.abs(mean - right)).toBeLessThan(4 * standardError + 1e-4 * right);
  });
});

test.each([
  ["a cap", minimum(loss, 100), Math.sqrt(1 / 3 + 1e-6 * 99 ** 2), 0.03],
  ["a tail that moves no mean", maximum(spiked(1e4), uniform(0, 1)), 5.237, 0.01],
  ["a condition", given(loss, greater(loss, 1.5)), 2e6, 0.03],
  ["a tail that only the deviation misses", maximum(lognormal(0, 2.5), uniform(0, 1)), 517.5, 0.01],
  ["a choice", choose(source("bernoulli", 0.5), hidden(uniform(0, 1)), 2), 0.77728, 0.01],
])("the deviation under %s is right", (_, value, right, tolerance) => {
  expect(Math.abs(estimate(value, OPTIONS).stdev / right - 1)).toBeLessThan(tolerance);
});

describe("a mean has a warning", () => {
  const unbounded = divide(1, multiply(uniform(0, 1), uniform(1, 2)));
  const x = normal(0, 1);
  const refusing = (each) => {
    if (each > 1e6) throw new RangeError("too large");
    return each;
  };
  test.each([
    ["if it is infinite", unbounded],
    ["in a multiple of such a value", multiply(unbounded, 2)],
    ["in a sum with such a value", add(unbounded, minimum(unbounded, 1))],
    ["in a function of a mean that has one", sqrt(minimum(add(spiked(1e7), data), 1e6))],
    ["in a sum with a mean that has one", add(excess(add(loss, data), 1), data)],
    ["at a pole", divide(1, add(x, uniform(0, 1)))],
    ["if no draw differs from 0", excess(add(x, uniform(0, 1)))],
    ["if a sample set keeps draws from a rare event", excess(add(loss, data), 1)],
    ["or from a heavy tail", sqrt(add(lognormal(0, 8), data))],
    ["or from a tail that moves an operand's mean", minimum(add(spiked(1e7), data), 1e6)],
    ["or from an infinite mean", maximum(add(source(Pareto1, 0.9, 1), data), 0)],
    ["or from an event that no moment shows", exp(add(mixture([0, 30], [1, 1e-7]), data))],
    ["if a function refuses the tail", mapped(loss, refusing)],
    ["if replacements hide part of the tail", excess(truncate(loss, 1.5, Infinity), 1)],
  ])("%s, also when saved", (_, value) => {
    const [restored] = deserialize(JSON.parse(JSON.stringify(serialize([value]))), undefined, [
      Pareto1,
    ]);
    for (const each of [value, restored])
      expect(estimate(each, OPTIONS).toJSON().warning).toMatch(/^this mean is sampled/);
  });

  test("over a floor on an infinite one, whatever the samples", () => {
    for (let seed = 0; seed < 4; seed++)
      expect(estimate(excess(unbounded, 5), { samples: 4000, seed }).hasHeavyTail).toBe(true);
  });

  test("that names its cause", () => {
    expect(estimate(divide(1, add(x, uniform(0, 1))), OPTIONS).warning).toContain("too heavy");
    expect(estimate(excess(add(x, uniform(0, 1))), OPTIONS).warning).toContain("too rare");
  });

  test("though a product still follows its factors", () => {
    expect(estimate(multiply(spiked(1e5), data), OPTIONS).mean).toBeCloseTo(0.5694, 1.5);
  });

  test("and is then the samples' own, with no line carried past them", () => {
    const values = [unbounded, minimum(add(loss, data), 1e6), log(add(add(loss, data), 1))];
    for (const value of values) {
      const own = estimate(value, { ...OPTIONS, exact: false });
      expect(estimate(value, OPTIONS).mean).toBeCloseTo(own.mean, 9);
    }
  });

  test("but not under a cap, for data, for a term whose mean is exact, or under one condition", () => {
    const outlier = fromSamples([...Array(999).fill(1), 1e9]);
    const [wide, product] = [
      add(truncate(normal(0, 1), -1, 1), lognormal(0, 6)),
      multiply(loss, uniform(1, 2)),
    ];
    for (const value of [
      minimum(unbounded, 2),
      maximum(add(x, uniform(0, 1)), 50),
      exp(given(add(x, uniform(0, 1)), greater(x, 6))),
      add(outlier, uniform(0, 1)),
      add(multiply(wide, add(wide, 1)), hidden(uniform(0, 1))),
      sqrt(given(product, greater(product, 1))),
    ])
      expect(estimate(value, OPTIONS).warning).toBeUndefined();
  });
});

test("an error allows for a sample unlike all that were drawn", () => {
  const sum = Array.from({ length: 30 }, () => uniform(0, 1)).reduce((a, b) => add(a, b));
  for (const value of [greater(sum, 29), maximum(sum, 29), maximum(sum, 19.8), minimum(sum, 29)])
    expect(estimate(value, OPTIONS).standardError).toBeGreaterThan(1e-4);
  expect(estimate(maximum(add(sum, 1e6), 0), OPTIONS).standardError).toBeLessThan(1e-3);
});

test("a chance agrees with the cdf, with a rare event under it and no guide", () => {
  const sum = [loss, ...[1, 2, 3].map(() => uniform(0, 2))].reduce((a, b) => add(a, b));
  const [chance, whole] = estimator(OPTIONS).estimateAll([greater(sum, 4), sum]);
  expect(chance.mean + whole.cdf(4)).toBeCloseTo(1, 12);
});

test("a floor on a sample set keeps that set's corrections, and has no warning for a rough one", () => {
  const [sum, rough] = [add(data, lognormal(0, 1)), { ...data, means: [1.1, 1.2], stdevs: [0.58] }];
  expect(estimate(maximum(sum, 0), OPTIONS).mean).toBeCloseTo(estimate(sum, OPTIONS).mean, 9);
  expect(estimate(maximum(rough, 0), OPTIONS).warning).toBeUndefined();
});

test("a mean that needs no tails draws none", () => {
  function workOf(value, exact) {
    let work = 0;
    const ask = () => estimate(value, { ...OPTIONS, exact }).mean;
    // The first estimate does the algebra too.
    ask();
    interruptible((amount) => (work += amount), ask);
    return work;
  }
  const x = add(uniform(0, 1), uniform(0, 1));
  const [capped, truth] = [minimum(x, 1), greater(x, uniform(0, 2))];
  expect(workOf(capped, true)).toBe(workOf(capped, false));
  expect(workOf(not(truth), true)).toBeLessThan(2 * workOf(truth, true));
});

test("a cdf past every sample agrees with the chance", () => {
  expect(1 - estimate(loss, OPTIONS).cdf(100)).toBeCloseTo(1e-6, 8);
});

test("a long run samples the tails too", () => {
  const rarer = excess(lossBy(source("bernoulli", 1e-9)));
  expect(estimate(rarer, { samples: 2 ** 21 + 1 }).mean).toBeCloseTo(1, 2);
});

test("no mean leaves its bounds, and no deviation passes half their range", () => {
  const holds = (recipe, cap, seed) => {
    const value = minimum(valueOf(recipe), cap);
    const [{ mean, stdev }, [low, high]] = [
      estimate(value, { samples: 1000, seed }),
      bounds(value),
    ];
    expect(mean).toBeGreaterThanOrEqual(low);
    expect(mean).toBeLessThanOrEqual(high);
    expect(stdev).toBeLessThanOrEqual((high - low) / 2);
  };
  const caps = fc.constantFrom(3, 1e3, 1e7, Infinity);
  fc.assert(fc.property(RECIPES, caps, fc.nat(), holds), { ...SEEDED, numRuns: 40 });
});

test("what holds in every sample holds under a condition", () => {
  // Each joins x and y in one node, and gives a truth that always holds of the three.
  const LINKS = [
    (x, y) => not(greater(mixture([0, y], [1, x]), y)),
    (x, y) => not(greater(mixture([y, multiply(y, x)], [1, 1e-7]), y)),
    (x, y) => less(uniform(0, add(multiply(x, y), 1e-9)), add(y, 1e-9)),
    (x, y) => {
      const trials = source(Poisson, y);
      return not(greater(source(Binomial, trials, x), trials));
    },
    (x, y) => not(greater(truncate(multiply(x, y), 0, Infinity), y)),
    (x, y) => not(greater(given(multiply(x, y), greater(y, 0)), y)),
    (x, y) => {
      const count = source(Poisson, multiply(x, 3));
      return not(greater(multiply(sumOfDraws(count, uniform(0, 1)), y), multiply(count, y)));
    },
    (x, y) => {
      const [a, b] = correlate([x, uniform(2, 3)], 1);
      return less(choose(greater(b, 2.9), y, 0), choose(greater(a, 0.3), add(y, 1), 1e-9));
    },
    (x) => not(greater(mixture([x, x]), x)),
  ];
  const holds = (links, makeY, edge) => {
    const [x, y] = [beta(1, 1), makeY()];
    const always = links.map((link) => link(x, y)).reduce((a, b) => and(a, b));
    expect(samples(always, 256)).not.toContain(0);
    expect(samples(given(always, greater(x, edge)), 256)).not.toContain(0);
  };
  const links = fc.array(fc.constantFrom(...LINKS), { minLength: 1, maxLength: 2 });
  const ys = fc.constantFrom(
    () => to(1, 10),
    () => add(source(Pareto1, 1.5, 1), mixture([0, 50], [1, 1e-7])),
  );
  fc.assert(fc.property(links, ys, fc.constantFrom(0.2, 0.9), holds), { ...SEEDED, numRuns: 30 });
  // Under a rare condition, a known distribution alone would be drawn from its law.
  holds([LINKS.at(-1)], () => 1, 0.995);
});
