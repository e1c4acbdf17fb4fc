import { gaussian } from "@ogive/core-elementary";
import { both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { erfcx } from "@ogive/special-erfcx/formula";

export function start(z: v128): v128 {
  return gaussian(z, 0.5);
}

export function finish(z: v128, bell: v128): v128 {
  const small = mul(bell, mul(both(0.5), erfcx(mul(f64x2.abs(z), both(Math.SQRT1_2)))));
  return choose(f64x2.gt(z, both(0)), sub(both(1), small), small);
}
