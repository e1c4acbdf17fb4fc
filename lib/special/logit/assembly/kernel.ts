import { log1p } from "@ogive/core-elementary";
import { below, both, choose, div, mul, sub } from "@ogive/core-simd/lanes";

export function kernel(p: v128): v128 {
  const gap = f64x2.abs(sub(mul(both(2), p), both(1)));
  const size = log1p(div(gap, f64x2.pmin(p, sub(both(1), p))));
  return choose(below(p, 0.5), f64x2.neg(size), size);
}
