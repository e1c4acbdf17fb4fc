import { add, both, mul, sub } from "@ogive/core-simd/lanes";
import { erfinvWithGap } from "./formula.js";

export function kernel(x: v128): v128 {
  return erfinvWithGap(x, mul(sub(both(1), x), add(both(1), x)));
}
