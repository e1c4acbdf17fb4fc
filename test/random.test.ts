import { random as normal } from "@ogive/dists-normal-random";
import { random as uniform } from "@ogive/dists-uniform-random";
import { generator } from "@ogive/random-generator";
import { kstest } from "@ogive/stats-kstest";
import { describe, expect, test } from "vitest";
import { families, parameterSets } from "./support/families.js";

const take = (count, next) => Array.from({ length: count }, () => next());

test.each(families)("$name: a seed gives the same draws singly and by fill", (family) => {
  for (const params of parameterSets(family)) {
    const [single, bulk] = take(2, () => family.functions.random.factory(...params, { seed: 5 }));
    const filled = [...bulk.fill(new Float64Array(2500)), bulk(), ...bulk.fill([0, 0, 0])];
    expect(filled.findIndex((x) => !Object.is(x, single()))).toBe(-1);
  }
});

describe.each(families)("$name", ({ example, functions: { random } }) => {
  const seeded = (options) => random.factory(...example, options);

  test("a factory with no parameters draws what one with them does", () => {
    const open = random.factory({ seed: 5 });
    expect([open(...example), open(...example)]).toEqual(take(2, seeded({ seed: 5 })));
    expect(open(...example.map(() => NaN))).toBe(NaN);
  });

  test("a state repeats the draws, across fill and in another sampler", () => {
    const draw = seeded();
    draw.fill(new Float64Array(33));
    const { state } = draw;
    const filled = [...draw.fill(new Float64Array(40)), draw()];
    draw.state = state;
    expect(take(41, draw)).toEqual(filled);
    expect(take(2, seeded({ state: Uint32Array.from(state), seed: 1 }))).toEqual(
      filled.slice(0, 2),
    );
  });

  test("a prng is the only source of the draws, by fill too", () => {
    const [single, bulk] = take(2, () => seeded({ prng: uniform.factory(0, 1, { seed: 2 }) }));
    expect(bulk.fill(Array(40))).toEqual(take(40, single));
    expect([bulk.seed, bulk.state]).toEqual([null, null]);
  });
});

describe("a sampler's source", () => {
  test("has a seed that repeats a run, though none was given", () => {
    const draw = normal.factory(0, 1);
    const [{ seed }, first] = [draw, take(3, draw)];
    expect(take(3, normal.factory(0, 1, { seed }))).toEqual(first);
    draw.seed = seed;
    expect(take(3, draw)).toEqual(first);
  });

  test("takes a list as its seed, and all of it counts", () => {
    const first = (seed) => normal.factory({ seed })(0, 1);
    expect(first(Uint32Array.of(7))).toBe(first(7));
    expect(new Set([[7], [7, 0], [7, 1], [1, 7]].map(first)).size).toBe(4);
  });

  test("can be rewound for plain calls too", () => {
    const { state } = normal;
    const first = normal([0, 0], 1);
    normal.state = state;
    expect([normal(0, 1), normal(0, 1)]).toEqual(first);
  });

  test("may be a prng of fractions, of integers, or of another sampler", () => {
    const die = Object.assign(() => 4, { MIN: 1, MAX: 6 });
    expect([() => 0.5, die].map((prng) => uniform.factory({ prng })(0, 10))).toEqual([5, 5]);
    const prng = normal.factory({ seed: 3 }).PRNG;
    expect(uniform.factory({ prng })(0, 1)).toBe(generator({ seed: 3 }).uniform());
  });

  test("gives a normal law from a prng of only 24 bits", () => {
    const rng = generator({ seed: 1 });
    const prng = () => Math.floor(rng.uniform() * 2 ** 24) / 2 ** 24;
    const draws = normal.factory(0, 1, { prng }).fill(new Float64Array(200_000));
    expect(kstest(draws, "normal", 0, 1).pValue).toBeGreaterThan(0.001);
  });
});

test.each([
  ["gamma", [1e15, 1]],
  ["poisson", [1e15]],
  ["binomial", [1e15, 0.3]],
  ["negative-binomial", [1e12, 0.01]],
  ["hypergeometric", [1e15, 3e14, 4e14]],
  ["signrank", [1e6]],
  ["discrete-uniform", [1, 6e15]],
])("%s draws well with huge parameters", (family, params) => {
  const { random, quantile } = families.find(({ name }) => name === family).functions;
  const draws = random.factory(...params, { seed: 1 }).fill(new Float64Array(40_000));
  for (const p of [0.01, 0.3, 0.9]) {
    const edge = quantile(p, ...params);
    const share = draws.filter((x) => x <= edge).length / draws.length;
    expect(Math.abs(share - p)).toBeLessThan(4 * Math.sqrt((p * (1 - p)) / draws.length));
  }
});
