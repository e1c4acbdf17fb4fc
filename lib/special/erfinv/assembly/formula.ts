import { log } from "@ogive/core-elementary";
import { rational } from "@ogive/core-polynomial";
import { add, below, both, mul, only } from "@ogive/core-simd/lanes";
import { BULK_END, BULK_P, BULK_Q, HALF_SQRT_PI } from "../src/coefficients.js";

export function erfinvWithGap(y: v128, gap: v128): v128 {
  const w = f64x2.neg(log(gap));
  const ratio = add(both(HALF_SQRT_PI), mul(w, rational(w, BULK_P, BULK_Q, 10)));
  return only(below(w, BULK_END), mul(y, ratio));
}
