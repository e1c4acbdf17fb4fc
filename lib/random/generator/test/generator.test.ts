import { random as normal } from "@ogive/dists-normal-random";
import { random as uniform } from "@ogive/dists-uniform-random";
import { generator } from "@ogive/random-generator";
import { expect, test } from "vitest";

const take = (count, next) => Array.from({ length: count }, () => next());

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
