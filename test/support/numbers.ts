import * as fc from "fast-check";

const SIZES = [0, 5e-324, 1e-308, 1e-150, 1e-15, 0.003, 0.5, 1 - 2 ** -53, 1, 1.5, 2, 3, 40, 1e3];
const LARGE = [1e6 + 0.5, 1e10, 1e15, 1e150, 1e308, Infinity];
const positive = fc.oneof(
  fc.constantFrom(...SIZES, ...LARGE),
  fc.integer({ min: -1500, max: 1500 }).map((k) => 10 ** (k / 100)),
  fc.integer({ min: 0, max: 1500 }).map((k) => Math.round(10 ** (k / 100))),
);

/** Numbers of every size and sign, with those at which formulas break. */
export const hostile = fc.oneof(
  { arbitrary: positive, weight: 16 },
  { arbitrary: positive.map((x) => -x), weight: 3 },
  { arbitrary: fc.constant(NaN), weight: 1 },
);

/** Evenly spread over (0, 1), in no order. */
export const spread = (count) =>
  Float64Array.from({ length: count }, (_, i) => ((i + 0.5) * Math.SQRT2) % 1);

/** `f`, with a count of its calls. */
export function counted(f) {
  const counter = { calls: 0, f: (x) => (counter.calls++, f(x)) };
  return counter;
}
