import { gaussian } from "@ogive/core-elementary";
import { below, both, choose, mul, sub } from "@ogive/core-simd/lanes";
import { erfcx } from "@ogive/special-erfcx/formula";

export function start(x: v128): v128 {
  return gaussian(x, 1);
}

export function finish(x: v128, bell: v128): v128 {
  const small = mul(bell, erfcx(f64x2.abs(x)));
  return choose(below(x, 0), sub(both(2), small), small);
}
