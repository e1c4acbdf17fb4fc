import { memoized } from "@ogive/core-memo";
import { expect, test } from "vitest";
import { counted } from "../../../../test/support/numbers.js";

test("soon stops calling the function for integers that repeat", () => {
  const counter = counted(Math.cbrt);
  const f = memoized(counter.f);
  for (let i = 0; i < 10_000; i++) expect(f(i % 20)).toBe(Math.cbrt(i % 20));
  expect(counter.calls).toBeLessThan(60);
});

test("tells apart the values that share a slot", () => {
  const f = memoized((x) => x + 1);
  const inputs = [0, 1024, -1024, 2 ** 32, 0.5, NaN, Infinity, 5, 1029];
  for (let round = 0; round < 20; round++) {
    expect(inputs.map(f)).toEqual(inputs.map((x) => x + 1));
  }
});
