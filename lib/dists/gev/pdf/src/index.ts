import { endOf, inverseBoxCox } from "@ogive/core-box-cox";
import { densityOf, outside } from "@ogive/core-density";
import { exp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-gev-support/valid";

function density(x: number, mu: number, sigma: number, xi: number, inLogs: boolean): number {
  if (!isValid(mu, sigma, xi)) return NaN;
  const y = inverseBoxCox(x, mu, sigma, xi);
  const h = exp(-y);
  if (!(h < Infinity && x < Infinity) || (xi < 0 && x > endOf(mu, sigma, xi)))
    return outside(x, inLogs);
  return densityOf(-times(1 + xi, y) - h, 1, sigma, inLogs);
}

/**
 * The density of a generalized extreme value variable at `x`: h^(1 + ξ) e⁻ʰ / σ, where h = (1 + ξ
 * (x − μ) / σ)^(−1/ξ).
 *
 * @param x - value
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the Gumbel and one below 0 gives an upper end
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 1, 2, 0.1); // => ~0.1192
 * pdf.factory(1, 2, 0.1)(3); // => ~0.1192
 */
export const pdf: Forms<[x: number, mu: number, sigma: number, xi: number]> = formsOf(
  (x, mu, sigma, xi) => density(x, mu, sigma, xi, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 1, 2, 0.1); // => ~-2.127
 */
export const logpdf: typeof pdf = formsOf((x, mu, sigma, xi) => density(x, mu, sigma, xi, true));

export default pdf;
