import { gaussian } from "@ogive/core-elementary";
import { below, both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { erfcx } from "@ogive/special-erfcx/formula";

export function kernel(z: v128): v128 {
  const scaledTail = mul(both(0.5), erfcx(mul(f64x2.abs(z), both(Math.SQRT1_2))));
  const small = mul(gaussian(z, 0.5), scaledTail);
  return choose(below(z, 0), small, sub(both(1), small));
}
