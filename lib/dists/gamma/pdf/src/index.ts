import { type Forms, formsFrom } from "@ogive/core-factory";
import { gammaDensity } from "./formula.js";

/**
 * The density of a gamma variable at `x`: λᵃ xᵃ⁻¹ e^(−λx) / Γ(a), for shape a and rate λ.
 *
 * @param x - value
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 3, 1.5); // => ~0.3361
 * pdf.factory(3, 1.5)(2); // => ~0.3361
 */
export const pdf: Forms<[x: number, shape: number, rate: number]> = formsFrom(gammaDensity, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 3, 1.5); // => ~-1.09
 */
export const logpdf: typeof pdf = formsFrom(gammaDensity, true);

export default pdf;
