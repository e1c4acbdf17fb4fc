// The Poisson term xᵃ e⁻ˣ / Γ(a + 1), on which gamma and beta densities and tails all rest.
// It is taken as its peak times e^(−deviance), so that no two large numbers cancel: Loader (2000),
// "Fast and accurate computation of binomial probabilities".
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
export const poissonPeak: (a: number) => number = memoized((a) => {
  if (a === 0) return 1;
  const exponent = a < 1 ? a * (log(a) - 1) - gammaln1pNear(a) : -stirlingError(a);
  return exp(exponent) / (a < 1 ? 1 : SQRT_2PI * Math.sqrt(a));
});

/**
 * x − a − a ln(x / a) at x = u · v, a product that may underflow. A caller may know `excess`,
 * which is x − a, better than x.
 */
export function poissonDeviance(a: number, u: number, v = 1, excess = u * v - a): number {
  const relative = excess / a;
  if (relative > -0.5 && relative < 1) return -a * log1pmxNear(relative);
  const x = u * v;
  if (x === Infinity) return rare(x);
  if (a === 0) return x;
  return excess - a * (x > TINY ? logRatio(x, a) : rare(logProduct(u, v) - log(a)));
}

/** Past this deviance, its rounding error would show in the fourteenth digit of the term. */
export const LARGE_DEVIANCE: number = 32;

/** factor · e^(−deviance), given the deviance of x from a. */
export function poissonFromDeviance(
  a: number,
  x: number,
  deviance: number,
  factor: number,
): number {
  const ratio = x / a;
  // Far below the peak, the power does not round the large exponent.
  if (deviance > LARGE_DEVIANCE && deviance < 700 && ratio < 0.5 && ratio > TINY)
    return rare(factor * (ratio * exp(1 - ratio)) ** a);
  return scaledExp(-deviance, factor);
}

/** factor · e^(−deviance), or its logarithm. With the peak as the factor, it is the term itself. */
export function poissonTerm(
  a: number,
  u: number,
  v: number,
  factor: number,
  inLogs: boolean,
): number {
  const deviance = poissonDeviance(a, u, v);
  return inLogs ? log(factor) - deviance : poissonFromDeviance(a, u * v, deviance, factor);
}
