import { invalid, type Prepared } from "@ogive/core-factory";
import { betaInverse } from "@ogive/core-incomplete-beta/inverse";
import { rescale } from "@ogive/core-roots";
import { invnorm } from "@ogive/special-invnorm/formula";
import { studentShape } from "./shape.js";

/** The odds t² / v by Fisher's expansion (1925), or 0 where that is poor. */
function guess(z: number, v: number): number {
  const square = z * z;
  if (!(v > 1 + square / 2)) return 0;
  const t = z * (1 + ((square + 1) / 4 + (3 + square * (16 + 5 * square)) / (96 * v)) / v);
  return (t * t) / v;
}

/** The quantile of either tail, from a first guess that the normal quantile gives, or a rough one. */
export function studentInverse(v: number, deviateAt: (p: number) => number): Prepared<boolean> {
  if (!(v > 0)) return invalid;
  const shape = studentShape(v);
  const roots = betaInverse(0.5, shape);
  return (p, upper) => {
    const odds = roots(2 * Math.min(p, 1 - p), true, guess(deviateAt(p), 2 * shape));
    const size = rescale(odds, 0.5, Math.sqrt(2 * shape));
    return p < 0.5 === upper ? size : 0 - size;
  };
}

/** The quantile of either tail, which is NaN unless v > 0. */
export function studentQuantile(v: number): Prepared<boolean> {
  return studentInverse(v, invnorm);
}
