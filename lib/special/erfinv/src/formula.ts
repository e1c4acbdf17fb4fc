import { rare } from "@ogive/core-domain";
import { log } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import {
  BULK_END,
  BULK_P,
  BULK_Q,
  FAR_P,
  FAR_Q,
  HALF_SQRT_PI,
  TAIL_P,
  TAIL_Q,
} from "./coefficients.js";

/**
 * erfinv(y), given also `gap` = 1 − y², which a caller may know better than y itself.
 * erfinv(y) / y is smooth in w = −ln(1 − y²) (Giles 2011), so one fit covers 99.9% of [−1, 1].
 */
export function erfinvWithGap(y: number, gap: number): number {
  const w = -log(gap);
  return y * (w < BULK_END ? HALF_SQRT_PI + w * rational(w, BULK_P, BULK_Q) : tailRatio(w));
}

function tailRatio(w: number): number {
  const root = Math.sqrt(w);
  if (root < 6) return root + rational(root - 2.5, TAIL_P, TAIL_Q);
  return rare(root === Infinity ? root : root + rational(root - 6, FAR_P, FAR_Q));
}

export function erfinv(x: number): number {
  return erfinvWithGap(x, (1 - x) * (1 + x));
}
