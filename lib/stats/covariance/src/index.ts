import { comomentsOf } from "@ogive/core-accumulate/comoments";
import { inUnits } from "@ogive/core-accumulate/unit";
import { type Paired, pairedOf } from "@ogive/core-association/forms";
import type { PairOptions } from "@ogive/core-association/pairs";
import { asFinite } from "@ogive/core-domain/checks";
import { pairSummary } from "@ogive/core-summary/pairs";

export interface CovarianceOptions extends PairOptions {
  /** The divisor is n − `correction`. The default is 1. */
  correction?: number;
}

function divided(
  products: number,
  divisor: number,
  x: { unit: number },
  y: { unit: number },
): number {
  return divisor > 0 ? inUnits(products / divisor, x.unit, y.unit) : NaN;
}

/**
 * The covariance of paired values, or with one matrix, the matrix of those of its columns.
 *
 * @param x - a sample
 * @param y - the values that are paired with `x`
 * @param options - `correction` (1), which is taken from n to give the divisor; and `skipNaN`
 * (false), to leave out each pair that holds a NaN
 * @paired y
 * @returns the covariance, or NaN if there are too few pairs or a value is not finite
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // => 3.5
 * covariance([[1, 2], [2, 4], [3, 9]]); // => [[1, 3.5], [3.5, 13]]
 * covariance.factory({ skipNaN: true })([1, 2, 3, 4], [2, 4, 9, NaN]); // => 3.5
 */
export const covariance: Paired<CovarianceOptions> = pairedOf(({ correction = 1 }) => ({
  summary: pairSummary(
    "covariance",
    ["correction"],
    ({ x, y, products }, taken) => divided(products, x.count - taken, x, y),
    asFinite("correction", correction),
  ),
  reduce(xs, ys) {
    const { n, x, y, sumOfProducts } = comomentsOf(xs, ys);
    return divided(sumOfProducts, n - correction, x, y);
  },
}));

export default covariance;
