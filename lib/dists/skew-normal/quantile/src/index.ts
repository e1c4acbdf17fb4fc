import { atan2pi, log, SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { lineInverse, roughDeviate } from "@ogive/core-roots";
import { skewTail } from "@ogive/dists-skew-normal-cdf/tail";
import { skewDensity, skewSlope } from "@ogive/dists-skew-normal-pdf/standard";
import { isValid } from "@ogive/dists-skew-normal-support/valid";

/** For a positive slant: nearly half-normal above 0, and a narrower normal's tail below. */
function guess(p: number, upper: boolean, slant: number): number {
  const stretch = Math.hypot(1, slant);
  const atZero = atan2pi(1, slant);
  if (upper) return roughDeviate(p / (2 - 2 * atZero), true);
  if (p < atZero) return roughDeviate(p / (2 * atZero), false) / stretch;
  return (p - atZero) * (SQRT_2PI / 2);
}

function prepare(xi: number, omega: number, alpha: number): Prepared<boolean> {
  if (!isValid(xi, omega, alpha)) return invalid;
  const slant = Math.abs(alpha);
  const inverse = lineInverse(
    (z, tail) => skewTail(z, slant, tail),
    (z) => skewDensity(z, 1, slant, true) + log(Math.abs(z)),
    (z) => 1 + z * skewSlope(z, slant),
    (p, upper) => guess(p, upper, slant),
  );
  return (p, upper) => xi + omega * (alpha < 0 ? -inverse(p, !upper) : inverse(p, upper));
}

/**
 * The value that a skew-normal variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 1, 2, 3); // => ~3.563
 * quantile.factory(1, 2, 3)(0.8); // => ~3.563
 */
export const quantile: Forms<[p: number, xi: number, omega: number, alpha: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 1, 2, 3); // => ~6.152
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
