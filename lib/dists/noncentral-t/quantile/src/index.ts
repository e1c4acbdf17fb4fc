import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { interpolating } from "@ogive/core-piecewise";
import { lineInverse, roughDeviate } from "@ogive/core-roots";
import { positiveDeltaTail } from "@ogive/dists-noncentral-t-cdf/tail";
import { logDensityOfSize, scoreOfSize } from "@ogive/dists-noncentral-t-pdf/density";
import { PositiveDeltaLaw } from "@ogive/dists-noncentral-t-pdf/law";
import { isNormal, isValid } from "@ogive/dists-noncentral-t-support/valid";
import { isf as centralIsf, quantile as central } from "@ogive/dists-t-quantile";
import { invnorm } from "@ogive/special-invnorm/formula";

/** Takes Z + δ − x S to be normal (Abramowitz and Stegun 26.7.10), where that has a root. */
function guess(p: number, upper: boolean, v: number, delta: number): number {
  const z = roughDeviate(p, upper);
  const slack = 1 - (z * z) / (2 * v);
  // Elsewhere the tail is a power law, as the central variable's is.
  if (!(slack > 0.1)) return delta + centralIsf(p, v);
  return (delta + z * Math.hypot(Math.sqrt(slack), delta / Math.sqrt(2 * v))) / slack;
}

function prepare(v: number, delta: number): Prepared<boolean> {
  if (!isValid(v, delta)) return invalid;
  if (delta === 0) return (p, upper) => (upper ? centralIsf : central)(p, v);
  if (isNormal(v)) return (p, upper) => delta + (upper ? -invnorm(p) : invnorm(p));
  const law = new PositiveDeltaLaw(v, Math.abs(delta));
  const inverse = lineInverse(
    (x, tail) => positiveDeltaTail(law, x, tail),
    (x) => logDensityOfSize(law, x),
    (x) => scoreOfSize(law, x),
    (p, upper) => guess(p, upper, v, law.delta),
  );
  return delta > 0 ? inverse : (p, upper) => 0 - inverse(p, !upper);
}

/**
 * The value that a noncentral t variable stays below with probability `p`.
 *
 * @param p - probability, in [0, 1]
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 10, 1.5); // => ~2.528
 * quantile.factory(10, 1.5)(0.8); // => ~2.528
 */
export const quantile: Forms<[p: number, v: number, delta: number]> = formsFrom(
  prepare,
  false,
  interpolating,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 10, 1.5); // => ~4.964
 */
export const isf: typeof quantile = formsFrom(prepare, true, interpolating);

export default quantile;
