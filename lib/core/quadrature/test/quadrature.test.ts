// Each integral is right, or is NaN. The expected values are closed forms.
import { integral, logIntegral, smoothSum } from "@ogive/core-quadrature";
import { expect, test } from "vitest";
import { relativeError } from "../../../../test/support/library.js";

const rough = (x) => Math.sin(1e9 * x);

test.each([
  ["a jump", () => integral((x) => Number(x > 1 / 3), [0, 1]), 2 / 3],
  ["a corner", () => logIntegral((x) => -Math.abs(x - 0.3), 5, 1), Math.LN2],
  ["a jump at the peak", () => logIntegral((x) => (x > 2 ? -Infinity : x), 0, 1), 2],
  [
    "a distant peak",
    () => logIntegral((x) => -Math.PI * (x / 1e200 - 3) ** 2, 1e190, 1e190),
    200 * Math.LN10,
  ],
  [
    "a low and long plateau",
    () =>
      logIntegral(
        (x) => Math.log(Math.exp(-Math.PI * x * x) + 1e-30 * Math.exp(-Math.abs(x) / 1e30)),
        0,
        1,
      ),
    Math.log(3),
  ],
  [
    "a jump beside a long tail",
    () => logIntegral((x) => 1e-9 * x - Math.exp(x), 0, 1),
    Math.log(1e9 - 0.5772156649),
  ],
  [
    "a narrow peak in a long sum",
    () => smoothSum((k) => Math.exp(-Math.PI * (k / 1e4 - 40) ** 2), 0, 1e6),
    1e4,
  ],
])("%s is integrated", (_, find, want) => {
  expect(relativeError(find(), want)).toBeLessThan(1e-12);
});

test.each([
  ["a rough integrand", () => integral(rough, [0, 1])],
  ["a rough peak", () => logIntegral((x) => rough(x) / 100 - x * x, 0, 1)],
  ["a rough sum", () => smoothSum(rough, 0, 1e6)],
  ["a tail that does not end", () => logIntegral((x) => -Math.log1p(Math.abs(x)), 0, 1)],
  ["a peak with a hole", () => logIntegral((x) => (x > 2 ? NaN : -x * x), 0, 1)],
])("%s gives NaN", (_, find) => {
  expect(find()).toBe(NaN);
});
