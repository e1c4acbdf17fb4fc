import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-chisquare-support/valid";
import { gammaDensity } from "@ogive/dists-gamma-pdf/formula";

function prepare(k: number): Prepared<boolean> {
  if (!isValid(k)) return invalid;
  return gammaDensity(k / 2, 0.5);
}

/**
 * The density of a chi-square variable at `x`: (x / 2)^(k/2) e^(−x/2) / (x Γ(k / 2)). It is a gamma
 * variable of shape k / 2 and rate ½.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 5); // => ~0.144
 * pdf.factory(5)(4); // => ~0.144
 */
export const pdf: Forms<[x: number, k: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 5); // => ~-1.938
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
