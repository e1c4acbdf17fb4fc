import { oddsDensity } from "@ogive/core-beta-odds/density";
import { oddsParameters } from "@ogive/core-beta-odds/variance-ratio";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-f-support/valid";

function prepare(d1: number, d2: number): Prepared<boolean> {
  if (!isValid(d1, d2)) return invalid;
  return oddsDensity(...oddsParameters(d1, d2));
}

/**
 * The density of an F variable at `x`: u^(d1/2) (1 − u)^(d2/2) / (x B(d1 / 2, d2 / 2)), where
 * u = d1 x / (d1 x + d2). The variable is d2 / d1 times a beta prime of shapes d1 / 2 and d2 / 2.
 *
 * @param x - value
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 4, 7); // => ~0.1555
 * pdf.factory(4, 7)(2); // => ~0.1555
 */
export const pdf: Forms<[x: number, d1: number, d2: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 4, 7); // => ~-1.861
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
