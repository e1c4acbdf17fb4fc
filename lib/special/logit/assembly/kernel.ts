import { log1p } from "@ogive/core-elementary";
import { add, below, both, choose, div, sub } from "@ogive/core-simd/lanes";

export function start(p: v128): v128 {
  return div(f64x2.abs(sub(add(p, p), both(1))), f64x2.pmin(p, sub(both(1), p)));
}

export function finish(p: v128, excess: v128): v128 {
  const size = log1p(excess);
  return choose(below(p, 0.5), f64x2.neg(size), size);
}
