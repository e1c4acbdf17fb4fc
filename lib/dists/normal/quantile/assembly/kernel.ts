import { add, mul, parameter } from "@ogive/core-simd/lanes";
import { kernel as invnorm } from "@ogive/special-invnorm/kernel";

/** The parameters are mu, sigma, and a sign that chooses the tail. */
export function kernel(p: v128): v128 {
  return add(parameter(0), mul(parameter(1), mul(parameter(2), invnorm(p))));
}
