import { type PairOptions, pairComomentsOf } from "@ogive/core-association/pairs";
import { asFinite, asFlag, optional } from "@ogive/core-hypothesis/checks";
import { readOptions } from "@ogive/core-hypothesis/options";
import type { Input } from "@ogive/core-strided";

export interface CovarianceOptions extends PairOptions {
  /** The divisor is n − `correction`. The default is 1. */
  correction?: number;
}

/** Fixes the options. */
function factory(options?: CovarianceOptions): (x: Input, y: Input) => number {
  const { correction, skipNaN } = readOptions(options, {
    correction: optional(asFinite, 1),
    skipNaN: optional(asFlag, false),
  });
  return (x, y) => {
    const moments = pairComomentsOf(x, y, skipNaN);
    if (moments.n <= correction) return NaN;
    const scaled = moments.sumOfProducts / (moments.n - correction);
    // No step overflows unless the result does.
    const units = moments.x.unit * moments.y.unit;
    return units < Infinity ? scaled * units : scaled * moments.x.unit * moments.y.unit;
  };
}

/**
 * The covariance of paired values.
 *
 * @param x - a sample
 * @param y - the values that are paired with `x`
 * @param options - `correction` (1), which is taken from n to give the divisor; and `skipNaN`
 * (false), to leave out each pair that holds a NaN
 * @paired y
 * @returns the covariance, or NaN if there are too few pairs or a value is not finite
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // => 3.5
 * covariance.factory({ skipNaN: true })([1, 2, 3, 4], [2, 4, 9, NaN]); // => 3.5
 */
export function covariance(x: Input, y: Input, options?: CovarianceOptions): number {
  return factory(options)(x, y);
}
covariance.factory = factory;

export default covariance;
