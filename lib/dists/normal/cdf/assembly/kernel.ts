import { div, mul, parameter, sub } from "@ogive/core-simd/lanes";
import { kernel as normcdf } from "@ogive/special-normcdf/kernel";

/** The parameters are mu, sigma, and a sign that chooses the tail. */
export function kernel(x: v128): v128 {
  return normcdf(mul(parameter(2), div(sub(x, parameter(0)), parameter(1))));
}
