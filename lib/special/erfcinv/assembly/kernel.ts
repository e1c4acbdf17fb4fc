import { both, mul, sub } from "@ogive/core-simd/lanes";
import { erfinvWithGap } from "@ogive/special-erfinv/formula";

export function kernel(x: v128): v128 {
  return erfinvWithGap(sub(both(1), x), mul(x, sub(both(2), x)));
}
