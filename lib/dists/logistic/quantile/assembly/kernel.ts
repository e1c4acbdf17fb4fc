import { add, mul, parameter } from "@ogive/core-simd/lanes";
import { kernel as logit } from "@ogive/special-logit/kernel";

/** The parameters are mu, s, and a sign that chooses the tail. */
export function kernel(p: v128): v128 {
  return add(parameter(0), mul(parameter(1), mul(parameter(2), logit(p))));
}
