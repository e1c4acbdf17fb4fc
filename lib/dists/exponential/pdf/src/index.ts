import { densityOf, outside } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-exponential-support/valid";

function density(x: number, rate: number, inLogs: boolean): number {
  if (!isValid(rate)) return NaN;
  return x >= 0 ? densityOf(-rate * x, rate, 1, inLogs) : outside(x, inLogs);
}

/**
 * The density of an exponential variable at `x`: λ e^(−λx), for rate λ.
 *
 * @param x - value
 * @param rate - rate, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 2); // => ~0.2707
 * pdf.factory(2)(1); // => ~0.2707
 */
export const pdf: Forms<[x: number, rate: number]> = formsOf((x, rate) => density(x, rate, false));

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 2); // => ~-1.307
 */
export const logpdf: typeof pdf = formsOf((x, rate) => density(x, rate, true));

export default pdf;
