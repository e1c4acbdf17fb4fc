// The Poisson term xᵃ e⁻ˣ / Γ(a + 1), on which gamma and beta densities and tails all rest.
// It is taken as peak(a) · e^(−deviance), so that no two large numbers cancel (Loader 2000).
import { rare } from "@ogive/core-domain";
import {
  exp,
  log,
  log1pmxNear,
  logProduct,
  logRatio,
  scaledExp,
  SQRT_2PI,
  TINY,
} from "@ogive/core-elementary";
import { memoized } from "@ogive/core-memo";
import { stirlingError } from "@ogive/core-stirling";
import { gammaln1pNear } from "@ogive/special-gammaln/formula";

/** The term's greatest value, at x = a. */
export const peak: (a: number) => number = memoized((a) => {
  if (a === 0) return 1;
  const exponent = a < 1 ? a * (log(a) - 1) - gammaln1pNear(a) : -stirlingError(a);
  return exp(exponent) / (a < 1 ? 1 : SQRT_2PI * Math.sqrt(a));
});

/**
 * x − a − a ln(x / a) at x = u · v, a product that may underflow. A caller may know `excess`,
 * which is x − a, better than x.
 */
export function deviance(a: number, u: number, v = 1, excess = u * v - a): number {
  const relative = excess / a;
  if (relative > -0.5 && relative < 1) return -a * log1pmxNear(relative);
  const x = u * v;
  if (x === Infinity) return rare(x);
  if (a === 0) return x;
  return excess - a * (x > TINY ? logRatio(x, a) : rare(logProduct(u, v) - log(a)));
}

/** Past this deviance, its rounding error would show in the fourteenth digit of the term. */
export const DEEP: number = 32;

/** factor · e^(−drop), where `drop` is the deviance of x from a. */
export function decay(a: number, x: number, drop: number, factor: number): number {
  const ratio = x / a;
  // Far below the peak, the power does not round the large exponent.
  if (drop > DEEP && drop < 700 && ratio < 0.5 && ratio > TINY)
    return rare(factor * (ratio * exp(1 - ratio)) ** a);
  return scaledExp(-drop, factor);
}

/** factor · e^(−deviance), or its logarithm. With peak(a) as the factor, it is the term itself. */
export function poissonTerm(
  a: number,
  u: number,
  v: number,
  factor: number,
  inLogs: boolean,
): number {
  const drop = deviance(a, u, v);
  return inLogs ? log(factor) - drop : decay(a, u * v, drop, factor);
}
