import { add, below, both, div, mul, only, parameter } from "@ogive/core-simd/lanes";
import { finish as erfcinv } from "@ogive/special-erfcinv/kernel";

export { start } from "@ogive/special-erfcinv/kernel";

/** The parameters are mu and c. */
export function finish(p: v128, started: v128): v128 {
  const root = erfcinv(p, started);
  const x = add(parameter(0), div(parameter(1), mul(mul(both(2), root), root)));
  return only(below(p, 1), x);
}
