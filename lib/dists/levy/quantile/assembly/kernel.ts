import { add, below, both, div, mul, only, parameter } from "@ogive/core-simd/lanes";
import { kernel as erfcinv } from "@ogive/special-erfcinv/kernel";

/** The parameters are mu and c. */
export function kernel(p: v128): v128 {
  const root = erfcinv(p);
  const x = add(parameter(0), div(div(parameter(1), mul(both(2), root)), root));
  return only(below(p, 1), x);
}
