import * as weibullCdf from "@ogive/dists-weibull-cdf";
import * as weibullMoments from "@ogive/dists-weibull-moments";
import * as weibullPdf from "@ogive/dists-weibull-pdf";
import * as weibullQuantile from "@ogive/dists-weibull-quantile";
import {
  add,
  deserialize,
  divide,
  estimate,
  exactly,
  exp,
  fromSamples,
  lawOf,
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
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SEEDED } from "../../../../test/support/library.js";

const { to, normal, lognormal, uniform, beta, source, mixture, truncate, fromLaw, copy } = model();
const weibull = lawOf(
  { ...weibullCdf, ...weibullMoments, ...weibullPdf, ...weibullQuantile },
  2,
  3,
);
const [z, wide] = [normal(1, 1), lognormal(1, 0.3)];

// The mean, the deviation, and the 5% and 90% points, from SciPy.
const WEIBULL = [2.65868077636, 1.38975412553, 0.67944068872, 4.55228138816];
const PRODUCT = [6.48465043333, 5.35534631152, 1.52701842745, 12.5985016318];
const SUM = [3, 3.60555127546, -2.93060409261, 7.62069988172];

test.each([
  ["a positive interval", to(1, 10), [4.04001282695, 3.21217953039, 1, 7.75468238692]],
  ["an interval across 0", to(-5, 5), [0, 3.03978415956, -5, 3.8956401486]],
  [
    "a shift and scale",
    add(multiply(beta(2, 5), 3), 1),
    [1.85714285714, 0.47915742375, 1.18854967513, 2.53094891965],
  ],
  [
    "a reflection",
    subtract(1, multiply(beta(2, 5), 3)),
    [1 / 7, 0.47915742375, -0.745410227756, 0.722214223261],
  ],
  ["a gamma", source("gamma", 5, 0.5), [10, 4.472135955, 3.94029913612, 15.9871791721]],
  [
    "a triangle",
    source("triangular", 1, 4, 2),
    [7 / 3, 0.623609564462, 1.38729833462, 3.22540333076],
  ],
  ["normals with a shared source", add(add(z, normal(1, 3)), z), SUM],
  ["the logarithm of a lognormal", log(lognormal(3, Math.hypot(2, 3))), SUM],
  [
    "lognormals with a shared source",
    divide(multiply(multiply(wide, 5), wide), lognormal(2, 0.4)),
    PRODUCT,
  ],
  [
    "a power and an exponential",
    multiply(power(wide, 2), multiply(5, exp(normal(-2, 0.4)))),
    PRODUCT,
  ],
  [
    "a far tail",
    truncate(normal(0, 1), 5, Infinity),
    [5.18650396713, 0.180821554625, 5.00988065859, 5.42693400305],
  ],
  [
    "two truncations",
    truncate(truncate(normal(3, 2), 1, 9), 0, 4),
    [2.58673756388, 0.831320056504, 1.20926709801, 3.70720575143],
  ],
  [
    "a cut Cauchy",
    truncate(source("cauchy", 0, 1), -1, 3),
    [0.395547373933, 0.899823031799, -0.814759332759, 1.72568371544],
  ],
  [
    "a mixture",
    mixture([0, 1, to(1, 3), to(2, 10)], [6, 2, 1, 1]),
    [0.887205986964, 1.73660083468, 0, 2.54497705443],
  ],
  ["another family", fromLaw(weibull), WEIBULL],
  [
    "a bare law",
    fromLaw({ cdf: weibull.cdf, quantile: weibull.quantile, pdf: weibull.pdf }),
    WEIBULL,
  ],
])("%s is exact", (_, value, expected) => {
  const answer = estimate(value);
  expect([answer.exact, answer.standardError, answer.samples]).toEqual([true, 0, 0]);
  const got = [answer.mean, answer.stdev, answer.quantile(0.05), answer.quantile(0.9)];
  expect(got).toEqual(expected.map((x) => expect.closeTo(x, 9)));
});

test("a name is one quantity, and a copy is another", () => {
  const [x, y] = [beta(2, 3), uniform(0, 1)];
  expect(exactly(subtract(x, x))).toMatchObject({ mean: 0, stdev: 0 });
  expect(exactly(divide(x, x))).toMatchObject({ mean: 1, stdev: 0 });
  expect(estimate(subtract(add(x, y), x)).quantile(0.25)).toBe(0.25);
  expect(exactly(multiply(x, x)).mean).toBeCloseTo(0.2, 14);
  expect(exactly(multiply(x, copy([x])[0])).mean).toBeCloseTo(0.16, 14);
  expect(exactly(multiply(x, fromSamples([1, 2]))).mean).toBeUndefined();
});

test("point masses keep their place and their probability", () => {
  const { law } = exactly(mixture([2, 4, uniform(5, 7), 2], [1, 3, 5, 1]));
  expect(law.points).toEqual([
    [2, 0.2],
    [4, 0.3],
  ]);
  expect([0.2, 0.21, 0.5, 0.75, 1].map((p) => law.quantile(p))).toEqual([
    2,
    4,
    4,
    expect.closeTo(6, 12),
    7,
  ]);
  expect([law.cdf(2), law.sf(4), law.pdf(6)]).toEqual([0.2, 0.5, 0.25]);
  expect(estimate(truncate(source("bernoulli", 0.3), 1, 2)).mean).toBe(1);
});

test("a point mass goes where its samples go", () => {
  const points = mixture([1, 2, 3, 7]);
  const tenths = divide(points, 10);
  for (const value of [
    tenths,
    add(add(points, 0.1), 0.2),
    add(tenths, tenths),
    divide(multiply(points, 3), 49),
  ]) {
    const drawn = [...new Set(samples(value, 100))].sort((a, b) => a - b);
    expect(exactly(value).law.points.map(([at]) => at)).toEqual(drawn);
  }
});

test.each([
  [[normal(-10, 0.5), normal(10, 0.5)], 0.5, 0],
  [[normal(0, 1), normal(3000, 2)], 0.5, 1000],
  [[normal(0, 1), normal(100, 1), normal(300, 1)], 2 / 3, 200],
  [[truncate(normal(0, 1), -1, Infinity), 500], 0.5, 500],
  [[uniform(0, 1), uniform(5, 6)], 0.5, 1],
])("a quantile between distant parts is where their tails balance: %#", (parts, p, expected) => {
  expect(estimate(mixture(parts)).quantile(p)).toBeCloseTo(expected, 8);
});

// The first two raw moments, in closed form.
const PHI = 1 / Math.sqrt(2 * Math.PI);
const u = uniform(1, 2);
test.each([
  ["a reciprocal", divide(1, u), Math.LN2, 1 / 2],
  ["a quotient", divide(normal(3, 4), u), 3 * Math.LN2, 25 / 2],
  ["a clamp", maximum(normal(0, 1), 0), PHI, 1 / 2],
  [
    "a clamp off centre",
    minimum(source("exponential", 1), 0.7),
    1 - Math.exp(-0.7),
    2 - 3.4 * Math.exp(-0.7),
  ],
  ["a logarithm near 0", log(subtract(1, uniform(0, 1))), -1, 2],
  ["two uses of one source", add(u, power(u, 2)), 23 / 6, 7 / 3 + 7.5 + 6.2],
  ["a mixture's root", power(mixture([4, uniform(0, 1)]), 0.5), 4 / 3, 9 / 4],
  ["a heavy tail", maximum(lognormal(0, 8), 0), Math.exp(32), Math.exp(128)],
  [
    "a cut heavy tail",
    truncate(lognormal(0, 12), 1, Infinity),
    2 * Math.exp(72),
    2 * Math.exp(288),
  ],
])("%s has exact moments", (_, value, first, second) => {
  const { mean, stdev, standardError } = estimate(value);
  expect([mean / first, stdev / Math.sqrt(second - first ** 2), standardError]).toEqual([
    expect.closeTo(1, 9),
    expect.closeTo(1, 9),
    0,
  ]);
});

test("a cut tail keeps moments that lie where its probabilities underflow", () => {
  const { mean, stdev } = exactly(truncate(lognormal(0, 20), 1, Infinity));
  expect([Math.log(mean), Math.log(stdev)]).toEqual([
    expect.closeTo(200 + Math.LN2, 9),
    expect.closeTo(400 + Math.LN2 / 2, 9),
  ]);
});

test("a moment that does not exist is not invented", () => {
  for (const x of [normal(1, 1), uniform(0, 1), uniform(-1, 2), source("exponential", 1)]) {
    expect(exactly(divide(1, x)).mean).toBeUndefined();
  }
  expect(exactly(divide(1, beta(2, 3)))).toMatchObject({
    mean: expect.closeTo(4, 9),
    stdev: undefined,
  });
  expect(exactly(exp(lognormal(0, 1))).mean).toBeUndefined();
  expect(exactly(source("cauchy", 0, 1)).mean).toBeNaN();
  expect(exactly(truncate(source("cauchy", 0, 1), 0, Infinity))).toMatchObject({
    mean: Infinity,
    stdev: Infinity,
  });
});

test("each exact answer agrees with brute-force sampling, on random expressions", () => {
  const { to, normal, lognormal, uniform, beta, source, mixture, truncate } = model();
  const cut = (x) => {
    const [low, high] = [0.2, 0.9].map((p) =>
      estimate(x, { samples: 200, exact: false }).quantile(p),
    );
    return truncate(x, low - 0.01, high + 0.01);
  };
  const isMild = (x) => exactly(x).stdev < 0.6 && Math.abs(exactly(x).mean) < 3;
  const rules = [
    add,
    subtract,
    multiply,
    (a, b) => (exactly(b).lognormal ? divide(a, b) : divide(a, -4)),
    (a) => (exactly(a).lognormal ? power(a, -0.5) : multiply(a, -2)),
    (a) => (exactly(a).lognormal ? log(a) : add(a, 1)),
    (a) => (isMild(a) ? exp(a) : a),
    (a, b) => mixture([a, b, 1], [3, 2, 1]),
    (a) => maximum(a, 1),
    minimum,
    (a) => divide(1, add(power(a, 2), 1)),
    cut,
  ];
  const N = 20_000;
  const checked = { law: 0, mean: 0, stdev: 0 };
  const program = fc.array(fc.tuple(fc.nat(rules.length - 1), fc.nat(99), fc.nat(99)), {
    minLength: 1,
    maxLength: 7,
  });
  const agrees = (steps, seed) => {
    const pool = [
      beta(2, 3),
      uniform(1, 2),
      source("bernoulli", 0.3),
      normal(1, 0.3),
      normal(-1, 0.2),
      to(1, 1.5),
      lognormal(0, 0.1),
    ];
    // Operands come from the last few values, so that they often share sources.
    for (const [rule, i, j] of steps) {
      const value = rules[rule](pool.at(-1 - (i % 7)), pool.at(-1 - (j % 4)));
      pool.push(value);
      const { law, mean, stdev } = exactly(value);
      const x = samples(value, N, { seed });
      const average = (f) => x.reduce((sum, each) => sum + f(each), 0) / N;
      // Samples that all miss a far tail show no error, so an exact variance is used if there is one.
      const expectAverage = (f, exact, variance) => {
        const got = average(f);
        const error = Math.sqrt((variance ?? average((each) => (f(each) - got) ** 2)) / N);
        expect(Math.abs(got - exact)).toBeLessThan(5 * error + 1e-9);
      };
      if (mean !== undefined) expectAverage((each) => each, mean, stdev && stdev ** 2);
      if (stdev !== undefined) expectAverage((each) => (each - mean) ** 2, stdev ** 2);
      for (const p of law ? [0.05, 0.5, 0.95] : []) {
        // Just past the quantile, so that rounding cannot split a point mass. A sum of weights
        // counts as p when it misses by rounding alone, as the cdf does between distant parts.
        const at = law.quantile(p) + 1e-9;
        expect(law.cdf(at)).toBeGreaterThanOrEqual(p * (1 - 2e-15));
        expect(law.cdf(at - 2e-9)).toBeLessThanOrEqual(p * (1 + 2e-15));
        expectAverage((each) => Number(each <= at), law.cdf(at), law.cdf(at) * law.sf(at));
      }
      for (const key of Object.keys(checked)) checked[key] += exactly(value)[key] !== undefined;
    }
  };
  fc.assert(fc.property(program, fc.nat(), agrees), { ...SEEDED, numRuns: 170 });
  expect(Math.min(...Object.values(checked))).toBeGreaterThan(200);
});

test("a chain of 10,000 steps, and reuse at 100 levels, need no stack and no second visit", () => {
  let chain = normal(0, 1);
  for (let i = 1; i < 10_000; i++) chain = add(chain, normal(1, 1));
  expect(exactly(chain)).toMatchObject({ mean: 9999, stdev: expect.closeTo(100, 9) });
  const [restored] = deserialize(serialize([chain]));
  expect(samples(restored, 2)).toEqual(samples(chain, 2));

  let tower = uniform(0, 1);
  for (let i = 0; i < 100; i++) tower = mixture([tower, add(tower, 1)]);
  const answer = estimate(tower, { samples: 2000 });
  expect([answer.mean, answer.quantile(0.5)]).toEqual([
    expect.closeTo(50.5, 9),
    expect.closeTo(50.5, 0),
  ]);
});

describe("bad input names its cause", () => {
  test.each([
    [() => to(10, 1), /lower first, not 10 and 1/],
    [() => to(1, Infinity), /finite bounds/],
    [() => beta(0, 1), /beta needs .* above 0, not alpha = 0, beta = 1/],
    [() => source("toString", 1), /family must be one of/],
    [() => source("normal", 1), /takes 2 parameters/],
    [() => add(1, "2"), /expected a number or a value/],
    [() => mixture([1, 2], [1]), /needs 2 weights/],
    [() => mixture([1, 2], [1, -1]), /at least 0, not -1/],
    [() => mixture([1, 2], [0, 0]), /sum above 0/],
    [() => mixture(Array(100_001).fill(1)), /limited to 100000 parts/],
    [() => exactly(truncate(uniform(0, 1), 2, 3)), /no probability/],
    [() => samples(truncate(add(beta(1, 1), beta(1, 1)), 3, 4), 1), /too few samples/],
    [() => samples(uniform(0, normal(0, 1)), 100), /uniform needs/],
    [() => estimate(log(normal(0, 1))).quantile(0.5), /not numbers/],
    [() => estimate(1, { samples: 5e9 }), /from 1 to 4,000,000,000/],
    [() => estimate(1, { seed: "a" }), /seed must/],
    [() => serialize([fromLaw(weibull)]), /converts its law/],
  ])("%#", (call, message) => expect(call).toThrow(message));
});

describe("serialization", () => {
  const x = to(1, 10);
  const values = [
    x,
    truncate(mixture([x, -0, fromSamples([1, 2]), normal(x, 1)], [1, 2, 3, 4]), -Infinity, 5),
  ];
  const saved = JSON.stringify(serialize(values));

  test("keeps every node, and what is shared", () => {
    const restored = deserialize(JSON.parse(saved));
    expect(restored).toEqual(values);
    expect(restored[1].args[0].args[0]).toBe(restored[0]);
  });

  test("refuses damage, or gives values that work", () => {
    const damage = fc.tuple(
      fc.nat(99),
      fc.constantFrom("kind", "args", "numbers", "id", "family"),
      fc.oneof(fc.jsonValue(), fc.array(fc.nat(9))),
    );
    const survives = ([index, key, junk]) => {
      const data = JSON.parse(saved);
      data.nodes[index % data.nodes.length][key] = junk;
      try {
        samples(deserialize(data)[1], 2);
      } catch (error) {
        expect(error.message).toMatch(/damaged at node|needs finite|too few samples/);
      }
    };
    fc.assert(fc.property(damage, survives), SEEDED);
  });
});
