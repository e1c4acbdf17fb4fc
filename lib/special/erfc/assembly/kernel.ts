import { gaussian } from "@ogive/core-elementary";
import { below, both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { erfcx } from "@ogive/special-erfcx/formula";

export function kernel(x: v128): v128 {
  const small = mul(gaussian(x, 1), erfcx(f64x2.abs(x)));
  return choose(below(x, 0), sub(both(2), small), small);
}
