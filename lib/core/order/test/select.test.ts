import { quantileOf, quantilesOf } from "@ogive/core-order";
import { expect, test } from "vitest";

const ORDERS = {
  scattered: (i) => (i * 7919) % 10_007,
  rising: (i) => i,
  falling: (i) => -i,
  "three values": (i) => i % 3,
  constant: () => 1,
  "an organ pipe": (i) => Math.min(i, 3000 - i),
  "with infinities": (i) => (i % 5 === 0 ? (-1) ** i * Infinity : Math.sin(i)),
};

test.each(Object.entries(ORDERS))("selection gives what sorting does: %s", (_, at) => {
  for (const n of [1, 9, 600, 601, 4096]) {
    const x = Float64Array.from({ length: n }, (_, i) => at(i));
    const levels = [0, 0.001, 0.25, 0.2505, 0.5, 0.999, 1];
    const sorted = x.toSorted();
    const want = levels.map((p) => sorted[Math.max(Math.ceil(n * p) - 1, 0)]);
    expect(quantilesOf(x, levels, 1)).toEqual(want);
    expect(levels.map((p) => quantileOf(n, x, 1, 0, p, 1))).toEqual(want);
  }
});
