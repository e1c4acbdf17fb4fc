import type { Scalar } from "@ogive/core-strided";

/** Chebyshev's points on [0, 1], rounded to 256ths, in an order that keeps Newton's form stable. */
export const NODES: Float64Array = Float64Array.from(
  [0, 256, 106, 192, 30, 226, 64, 150, 8, 248],
  (k) => k / 256,
);
export const TERMS: number = NODES.length;

/** Between nodes, where the error peaks. */
const CHECKS = [46 / 256, 171 / 256];

const TOLERANCE = 5e-15;

/**
 * Fits a monotone `f` on [0, 1], and says whether the fit is good. `row` gets the coefficients of
 * Newton's form, and then the least and the greatest value.
 */
export function fitCell(f: Scalar, row: Float64Array): boolean {
  const [start, end] = [f(0), f(1)];
  row.set([Math.min(start, end), Math.max(start, end)], TERMS);
  row[0] = start;
  if (start === end) return Number.isFinite(start);
  // Near a root or a pole, an error that is small for the cell is not small for each value.
  if (!(start / end > 0.5 && start / end < 2)) return false;
  for (let k = 1; k < TERMS; k++) {
    let difference = k === 1 ? end : f(NODES[k]);
    for (let j = 0; j < k; j++) difference = (difference - row[j]) / (NODES[k] - NODES[j]);
    row[k] = difference;
  }
  return CHECKS.every((t) => {
    const fitted = NODES.reduceRight((sum, node, k) => sum * (t - node) + row[k], 0);
    return Math.abs(fitted / f(t) - 1) < TOLERANCE;
  });
}
