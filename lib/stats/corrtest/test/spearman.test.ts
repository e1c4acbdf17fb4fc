import { expect, test } from "vitest";
import { corrtest } from "../src/index.js";

const upTo = (n) => Array.from({ length: n }, (_, i) => i);
const spearman = (y, options) => corrtest(upTo(y.length), y, { method: "spearman", ...options });

// The p-values come from counting all the orders in Python's integers.
test.each([
  [[1, 0, 2, 3, 7, 6, 4, 5, 8, 9], 0.0015999779541446208],
  [[1, 0, 2, 5, 4, 3, 7, 6, 8, 9, 10], 4.8801507134840465e-5],
  [[3, 2, 1, 6, 9, 0, 7, 4, 8, 5, 10, 11], 0.021900686761797874],
])("is exact for %j", (y, want) => {
  expect(spearman(y).pValue / want).toBeCloseTo(1, 12);
});

test("is within 5% of the exact p-value from 13 pairs on, down to 0.001", () => {
  const y = upTo(13);
  // Each swap takes the order further from the sorted one.
  for (let i = 1; i < y.length; i++) {
    for (let j = i; j > 0; j--) {
      [y[j - 1], y[j]] = [y[j], y[j - 1]];
      const want = spearman(y, { exact: true }).pValue;
      if (want >= 0.001) expect(Math.abs(spearman(y).pValue / want - 1)).toBeLessThan(0.05);
    }
  }
});

test.each([13, 40, 10_000])("is never 0 for %i pairs", (n) => {
  for (const exact of [undefined, false]) {
    expect(spearman(upTo(n), { exact }).logPValue).toBeGreaterThan(-Infinity);
  }
});
