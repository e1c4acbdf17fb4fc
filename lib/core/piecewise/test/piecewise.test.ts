import { piecewise } from "@ogive/core-piecewise";
import { expect, test } from "vitest";
import { families } from "../../../../test/support/families.js";
import { relativeError } from "../../../../test/support/library.js";
import { counted, spread } from "../../../../test/support/numbers.js";

function over(f, x) {
  const y = new Float64Array(x.length);
  piecewise(f)(x.length, x, 1, 0, y, 1, 0);
  return y;
}

const worstError = (y, x, f) =>
  y.reduce((most, v, i) => Math.max(most, relativeError(v, f(x[i]))), 0);

test("matches a smooth function with a fraction of the calls", () => {
  const x = spread(100_000).map((u) => 8 * u - 4);
  const counter = counted(Math.exp);
  expect(worstError(over(counter.f, x), x, Math.exp)).toBeLessThan(1e-14);
  expect(counter.calls).toBeLessThan(x.length / 5);
});

test("leaves a short array to the function", () => {
  const x = spread(5000);
  expect(over(Math.exp, x)).toEqual(x.map(Math.exp));
});

test.each([
  ["a root", Math.log],
  ["a pole", (x) => (x > 0.3 ? 1 / (x - 0.3) : NaN)],
  ["a kink", (x) => Math.max(x, 3 * x - 1.4)],
  ["a step", (x) => x + (x > 0.7 ? 1 : 0.99)],
  ["underflow", (x) => Math.exp(-800 * x)],
])("keeps its digits across %s", (_, f) => {
  const x = spread(20_000).map((u) => 2 * u);
  x.set([NaN, Infinity, -Infinity, 0, 1e300]);
  expect(worstError(over(f, x), x, f)).toBeLessThan(1e-14);
});

test("follows strides and offsets, in place", () => {
  const x = spread(20_001);
  const y = x.slice();
  piecewise(Math.exp)(10_000, y, -2, 19_999, y, -2, 19_999);
  const wanted = x.map((value, i) => (i % 2 ? Math.exp(value) : value));
  expect(worstError(y, wanted, (value) => value)).toBeLessThan(1e-14);
});

// Their values are integrals.
const slow = ["studentized-range", "noncentral-t"];
test.each(families.filter(({ discrete, name }) => !discrete && !slow.includes(name)))(
  "$name gives the same on a long array as one value at a time",
  ({ example, functions }) => {
    const p = spread(8000);
    const x = p.map(functions.quantile.factory(...example));
    for (const [name, input] of Object.entries({ quantile: p, isf: p, cdf: x, sf: x })) {
      const f = functions[name].factory(...example);
      const y = f.strided(input.length, input, 1, new Float64Array(input.length), 1);
      expect(worstError(y, input, f), name).toBeLessThan(3e-14);
    }
  },
);
