import { expect, test } from "vitest";
import { chi2gof } from "../src/index.js";

const simulated = (x, y) => chi2gof(x, y, { simulate: true, iterations: 4000, seed: 1 }).pValue;

test("a simulated statistic that ties with the one seen counts as being as large", () => {
  // Of the 16 outcomes of four tosses, 2 are more uneven than 3 to 1, and 8 are as uneven.
  expect(simulated([3, 1], [0.5, 0.5])).toBeCloseTo(10 / 16, 1);
  // No outcome is more even than these, though rounding makes some seem so.
  for (const x of [
    [2, 2],
    [1, 1, 1],
    [1, 0, 1, 1, 0, 1, 1],
    [0, 1, 1, 1, 1, 1, 0],
  ]) {
    expect(
      simulated(
        x,
        x.map(() => 1 / x.length),
      ),
    ).toBe(1);
  }
});
