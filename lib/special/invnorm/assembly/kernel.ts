import { both, mul, sub } from "@ogive/core-simd/lanes";
import { erfinvWithGap } from "@ogive/special-erfinv/formula";

export function kernel(p: v128): v128 {
  const gap = mul(mul(both(4), p), sub(both(1), p));
  return mul(both(Math.SQRT2), erfinvWithGap(sub(mul(both(2), p), both(1)), gap));
}
