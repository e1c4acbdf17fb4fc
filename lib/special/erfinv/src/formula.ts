import { rare } from "@ogive/core-domain";
import { log } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import {
  BULK_END,
  BULK_P,
  BULK_Q,
  CENTRE_END,
  CENTRE_P,
  CENTRE_Q,
  FAR_P,
  FAR_Q,
  HALF_SQRT_PI,
  TAIL_P,
  TAIL_Q,
} from "./coefficients.js";

/**
 * erfinv(y), given also `gap` = 1 − y², which a caller may know better than y itself.
 * Over 95% of [−1, 1], erfinv(y) / y is fitted in the gap itself, which spares a logarithm.
 */
export function erfinvWithGap(y: number, gap: number): number {
  return y * (gap > CENTRE_END ? centralRatio(gap) : tailRatio(-log(gap)));
}

function centralRatio(gap: number): number {
  return HALF_SQRT_PI + (1 - gap) * rational(gap, CENTRE_P, CENTRE_Q);
}

/** Further out, the ratio is smooth in w = −ln(1 − y²) (Giles 2011). */
function tailRatio(w: number): number {
  if (w < BULK_END) return HALF_SQRT_PI + w * rational(w, BULK_P, BULK_Q);
  const root = Math.sqrt(w);
  if (root < 6) return root + rational(root - 2.5, TAIL_P, TAIL_Q);
  return rare(root === Infinity ? root : root + rational(root - 6, FAR_P, FAR_Q));
}

export function erfinv(x: number): number {
  return erfinvWithGap(x, (1 - x) * (1 + x));
}
