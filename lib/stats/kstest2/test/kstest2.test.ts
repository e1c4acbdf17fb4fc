import { expect, test } from "vitest";
import { readJsonLines } from "../../../../test/support/data.js";
import { relativeError } from "../../../../test/support/library.js";
import { kstest2 } from "../src/index.js";

const count = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

test.each(readJsonLines(new URL("cases.jsonl", import.meta.url)))(
  "agrees with R's exact test in case %#",
  (x, y, alternative, statistic, pValue) => {
    const result = kstest2(Object.freeze(x), Object.freeze(y), { alternative });
    expect(result.statistic).toBeCloseTo(statistic, 14);
    // R subtracts from 1, so its error is absolute.
    expect(result.pValue).toBeCloseTo(pValue, 12);
    expect(result.ties).toBe(new Set([...x, ...y]).size < x.length + y.length);
  },
);

test.each([
  [400, 400],
  [2000, 700],
  [20_000, 200],
])("keeps the digits of a small p-value: %i values, shifted by %i", (n, k) => {
  // For equal sizes, P(D⁺ ≥ k / n) = C(2n, n − k) / C(2n, n) (Gnedenko and Korolyuk 1951).
  const want = count(k).reduce((product, i) => (product * (n - i)) / (n + i + 1), 1);
  const { pValue } = kstest2(count(n), count(n, k - 0.5), { alternative: "greater" });
  expect(relativeError(pValue, want)).toBeLessThan(1e-10);
});

test("large samples get the limiting law, and say so", () => {
  // z = 400 / √(2 · 80,000) = 1, where scipy.special.kolmogorov gives this.
  const [x, y] = [count(80_000), count(80_000, 399.5)];
  expect(kstest2(x, y).pValue).toBeCloseTo(0.26999967167735456, 12);
  expect(kstest2(y, x, { alternative: "less" }).pValue).toBeCloseTo(Math.exp(-2), 12);
  expect(kstest2(x, x)).toMatchObject({ pValue: 1, method: expect.stringMatching(/^Asymptotic/) });
});

test("infinities are values like any other", () => {
  expect(kstest2([-Infinity, 2], [3, 4, 5, Infinity]).pValue).toBeCloseTo(2 / 15, 15);
});

test("refuses misuse, naming the argument", () => {
  expect(() => kstest2([1], [])).toThrow(/^y is empty/);
  expect(() => kstest2([NaN], [1])).toThrow(/^x\[0\] is NaN/);
  expect(() => kstest2([1], [2], "less")).toThrow(/^options must/);
});
