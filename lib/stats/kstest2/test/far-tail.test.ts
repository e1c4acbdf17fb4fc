import { expect, test } from "vitest";
import { exact } from "../src/distribution.js";
import { logFarTail } from "../src/far-tail.js";
import { kstest2 } from "../src/index.js";

const logChoose = (n, k) =>
  Array.from({ length: k }, (_, i) => Math.log((n - i) / (k - i))).reduce((a, b) => a + b, 0);

test.each([1500, 2000])("has Gnedenko and Korolyuk's tail, for a shift of %i in 2,000", (shift) => {
  const x = Array.from({ length: 2000 }, (_, i) => i);
  const y = x.map((value) => value + shift - 0.5);
  const want = logChoose(4000, 2000 - shift) - logChoose(4000, 2000);
  expect(kstest2(x, y, { alternative: "greater" }).logPValue).toBeCloseTo(want, 8);
  expect(kstest2(y, x).logPValue).toBeCloseTo(want + Math.LN2, 8);
});

test.each([1, 7, 90])("agrees with the plain sum, where values tie in runs of %i", (run) => {
  for (const [m, n] of [
    [200, 330],
    [400, 25],
  ]) {
    const stops = new Uint8Array(m + n + 1).map((_, step) => step % run === 0);
    for (const widest of [0.1 * m * n, 0.6 * m * n]) {
      const want = Math.log(exact(m, n, stops, (lead) => lead >= widest));
      expect(logFarTail(m, n, stops, widest)).toBeCloseTo(want, 9);
    }
  }
});
