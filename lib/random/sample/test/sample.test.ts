import { sample } from "@ogive/random-sample";
import { expect, test } from "vitest";
import { evenly, expectChances } from "../../../../test/support/chances.js";

const range = (n) => Array.from({ length: n }, (_, i) => i);

const probs = [0.5, 0.3, 0.2, 0];
test.each([
  ["abc", { size: 1 }, evenly([..."abc"])],
  ["abc", { size: 2, replace: false }, evenly(["ab", "ac", "ba", "bc", "ca", "cb"])],
  ["abcd", { size: 1, probs }, { a: 0.5, b: 0.3, c: 0.2 }],
  ["abc", { size: 1, probs: [1.5e308, 0, 0.5e308] }, { a: 0.75, c: 0.25 }],
  [
    "abcd",
    { size: 2, probs, replace: false },
    { ab: 0.3, ac: 0.2, ba: 0.15 / 0.7, bc: 0.06 / 0.7, ca: 0.125, cb: 0.075 },
  ],
])("from %s with %j has the right chances", (pool, options, chances) => {
  expectChances(sample.factory(pool, { ...options, seed: 1 }), chances);
});

test("a weighted draw takes two uniform numbers, however large the pool", () => {
  let calls = 0;
  const prng = () => (++calls * 0.618) % 1;
  sample.factory(range(5000), { probs: range(5000), prng })({ size: 60_000 });
  expect(calls).toBe(120_000);
});

test("goes on from a saved state", () => {
  const draw = sample.factory(range(99), { seed: 1, replace: false });
  const { state } = draw;
  const first = draw();
  draw.state = state;
  expect(draw()).toEqual(first);
  expect(first.sort((a, b) => a - b)).toEqual(range(99));
});

test("empties its own copy of a pool", () => {
  const pool = Object.freeze([1, 2, 3, 4]);
  const draw = sample.factory(pool, { size: 2, probs: pool, mutate: true, replace: false });
  expect([...draw(), ...draw()].sort()).toEqual(pool);
  expect(draw()).toBeNull();
});

test("draws nothing if asked to", () => {
  expect([sample([]), sample([1], { size: 0 })]).toEqual([[], []]);
});

test.each([
  [null, {}, /^x must be an array/],
  [[], { size: 1 }, /^size is 1, but x has 0 elements/],
  [[1], { size: 2, replace: false }, /^size is 2 without replacement, but x has 1/],
  [[1, 2], { probs: [1, 0], replace: false }, /x has 1 elements with a chance above 0/],
  [[1], { probs: [0] }, /x has 0 elements with a chance above 0/],
  [[1], { probs: [0.5, 0.5] }, /^x has length 1, but probs has 2/],
  [[1], { probs: [-1] }, /^probs\[0\] must be/],
  [[1], { size: 1e12 }, /^size must be a whole number/],
  [[1], { size: "3" }, /^size must be a whole number .*, not "3"$/],
  [[1], { replace: 0 }, /^replace must be true or false/],
  [[1], { weights: [1] }, /^unknown option "weights"/],
])("from %j with %j throws", (x, options, message) => {
  expect(() => sample(x, options)).toThrow(message);
});
