import { div, mul, parameter, sub } from "@ogive/core-simd/lanes";
import { start as bellAt, finish as normcdf } from "@ogive/special-normcdf/kernel";

/** The parameters are mu, sigma, and a sign that chooses the tail. */
function standardize(x: v128): v128 {
  return div(sub(x, parameter(0)), mul(parameter(1), parameter(2)));
}

export function start(x: v128): v128 {
  return bellAt(standardize(x));
}

export function finish(x: v128, bell: v128): v128 {
  return normcdf(standardize(x), bell);
}
