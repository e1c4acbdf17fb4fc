import { random as normal } from "@ogive/dists-normal-random";
import { random as uniform } from "@ogive/dists-uniform-random";
import { generator } from "@ogive/random-generator";
import { kstest } from "@ogive/stats-kstest";
import { describe, expect, test } from "vitest";
import { families, parameterSets } from "./support/families.js";

const take = (count, next) => Array.from({ length: count }, () => next());

describe("the generator", () => {
  test("is xoshiro256++, as its definition gives in 64-bit integers", () => {
    const rng = generator({ seed: 7 });
    const s = new BigUint64Array(Int32Array.from(rng.save()).buffer);
    const rotate = (x, k) => BigInt.asUintN(64, (x << k) | (BigInt.asUintN(64, x) >> (64n - k)));
    const next = () => {
      const bits = BigInt.asUintN(64, rotate(s[0] + s[3], 23n) + s[0]);
      const [c, d] = [s[2] ^ s[0], s[3] ^ s[1]];
      s.set([s[0] ^ d, s[1] ^ c, c ^ (s[1] << 17n), rotate(d, 45n)]);
      return Number(bits >> 11n) / 2 ** 53;
    };
    expect(take(1000, () => rng.uniform())).toEqual(take(1000, next));
  });

  test("never gives 0", () => {
    const rng = generator().restore([0, 0, 1, 0, 0, 0, 0, 0]);
    const state = rng.save();
    expect(rng.uniform()).toBe(2 ** -54);
    expect(uniform.factory(0, 1, { generator: rng.restore(state) }).fill([9])).toEqual([2 ** -54]);
  });

  test("has uncorrelated neighbours among its seeds and its streams", () => {
    const count = 20_000;
    for (const options of [(i) => ({ seed: i }), (i) => ({ seed: 1, stream: i })]) {
      const firsts = Array.from({ length: count }, (_, i) => generator(options(i)).uniform() - 0.5);
      const lagged = firsts.reduce((sum, u, i) => sum + u * firsts.at(i - 1), 0);
      expect(new Set(firsts).size).toBe(count);
      expect(Math.abs((12 * lagged) / Math.sqrt(count))).toBeLessThan(4);
    }
  });

  test("resumes from a saved state, through JSON", () => {
    const draw = normal.factory(0, 1, { seed: 3 });
    draw.fill(new Float64Array(1500));
    const saved = JSON.parse(JSON.stringify(draw.generator.save()));
    const resumed = normal.factory(0, 1, { generator: generator().restore(saved) });
    expect(take(5, resumed)).toEqual(take(5, draw));
  });

  test("differs from run to run without a seed", () => {
    expect(generator().uniform()).not.toBe(generator().uniform());
  });

  test.each([
    [() => generator({ seed: NaN }), /^seed must/],
    [() => generator({ seed: "1" }), /^seed must .*, not "1"$/],
    [() => generator({ seed: 1n }), /^seed must .*, not 1n$/],
    [() => generator({ stream: "1" }), /^stream must .*, not "1"$/],
    [() => generator({ stream: -1 }), /^stream must/],
    [() => generator().restore([1, 2]), /^state must/],
    [() => generator().restore(Array(8).fill(0)), /^state must/],
    [() => normal.factory(0, 1, 42), /^options must/],
    [() => normal.factory(0, 1, { generator: Math.random }), /^generator must/],
    [() => normal.factory(0, 1, { generator: generator(), seed: 1 }), /with a seed/],
    [() => generator({ seed: [] }), /^seed must/],
    [() => generator({ seed: [1, NaN] }), /^seed must/],
    [() => generator({ sead: 1 }), /^unknown option "sead"/],
    [() => normal.factory({ sead: 1 }), /^unknown option "sead".*: seed, /],
    [() => normal.factory(0, 1, { seed: null }), /^seed must/],
    [() => normal.factory(0, 1, { state: new Uint32Array(631).fill(1) }), /^state must/],
    [() => normal.factory({ state: normal.state, copy: false }), /^copy must/],
    [() => normal.factory({ prng: 0.5 }), /^prng must be a function/],
    [() => normal.factory({ prng: () => 7 })(0, 1), /^prng must give .* gave 7/],
    [() => normal.factory({ prng: () => "0.5" })(0, 1), /^prng must give .* gave "0.5"/],
    [() => normal.factory({ prng: () => 0.999 })(0, 1), /^prng is not random/],
    [() => (normal.factory({ prng: Math.random }).seed = 1), /has no seed or state/],
    [() => normal.factory(0, 1).fill(5), /^array must/],
  ])("refuses misuse %#", (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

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
