import { rational } from "@ogive/core-polynomial";
import { add, below, both, mul, only } from "@ogive/core-simd/lanes";
import { BULK_END, BULK_P, BULK_Q, HALF_SQRT_PI } from "../src/coefficients.js";

/** erfinv(y), given ln(1 − y²). */
export function erfinvWithLog(y: v128, logGap: v128): v128 {
  const w = f64x2.neg(logGap);
  const ratio = add(both(HALF_SQRT_PI), mul(w, rational(w, BULK_P, BULK_Q, 10)));
  return only(below(w, BULK_END), mul(y, ratio));
}
