import { oddsDensity } from "@ogive/core-beta-odds/density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-betaprime-support/valid";

function prepare(alpha: number, beta: number): Prepared<boolean> {
  if (!isValid(alpha, beta)) return invalid;
  return oddsDensity(alpha, beta, 1);
}

/**
 * The density of a beta prime variable at `x`: x^(α − 1) (1 + x)^(−α − β) / B(α, β).
 *
 * @param x - value
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 2, 3); // => ~0.375
 * pdf.factory(2, 3)(1); // => ~0.375
 */
export const pdf: Forms<[x: number, alpha: number, beta: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 2, 3); // => ~-0.9808
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
