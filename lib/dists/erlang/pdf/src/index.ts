import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-erlang-support/valid";
import { gammaDensity } from "@ogive/dists-gamma-pdf/formula";

function prepare(k: number, rate: number): Prepared<boolean> {
  if (!isValid(k, rate)) return invalid;
  return gammaDensity(k, rate);
}

/**
 * The density of an Erlang variable at `x`: λᵏ xᵏ⁻¹ e^(−λx) / (k − 1)!, for rate λ. It is a gamma
 * variable with a whole shape.
 *
 * @param x - value
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 3, 1.5); // => ~0.3361
 * pdf.factory(3, 1.5)(2); // => ~0.3361
 */
export const pdf: Forms<[x: number, k: number, rate: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 3, 1.5); // => ~-1.09
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
