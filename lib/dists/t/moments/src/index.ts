import { log1p } from "@ogive/core-elementary";
import { familyMoments, heavyTailed, type Moments } from "@ogive/core-moments";
import { studentShape } from "@ogive/core-student/shape";
import { logpdf } from "@ogive/dists-t-pdf";
import { support } from "@ogive/dists-t-support";
import { logMinusDigamma } from "@ogive/special-digamma/formula";

/** −ln pdf(0) + (a + ½) (ψ(a + ½) − ψ(a)), at a = v / 2. */
function entropyOf(v: number): number {
  const a = studentShape(v);
  return (
    (a + 0.5) * (log1p(0.5 / a) + (logMinusDigamma(a) - logMinusDigamma(a + 0.5))) - logpdf(0, v)
  );
}

/**
 * The moments, median, mode and entropy of a Student's t variable.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns a record of them all: Infinity where one diverges, NaN where it is undefined
 * @example
 * moments(5).mean; // => 0
 * variance(5); // => ~1.667
 */
export const moments: Moments<[v: number]> = familyMoments(support, {
  mean: (v) => (v > 1 ? 0 : NaN),
  variance: (v) => (v > 2 ? 1 + 2 / (v - 2) : v > 1 ? Infinity : NaN),
  skewness: (v) => (v > 3 ? 0 : NaN),
  kurtosis: (v) => heavyTailed(v, 4, 6 / (v - 4)),
  median: () => 0,
  mode: () => 0,
  entropy: entropyOf,
});

export const { mean, variance, stdev, skewness, kurtosis, median, mode, entropy } = moments;

export default moments;
