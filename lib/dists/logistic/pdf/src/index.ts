import { densityOf, spike } from "@ogive/core-density";
import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-logistic-support/valid";

function density(x: number, mu: number, s: number, inLogs: boolean): number {
  if (!isValid(mu, s)) return NaN;
  if (s === 0) return spike(x, mu, inLogs);
  const exponent = -Math.abs(x - mu) / s;
  const sum = 1 + exp(exponent);
  return densityOf(exponent, 1 / (sum * sum), s, inLogs);
}

/**
 * The density of a logistic variable at `x`: e^(−z) / (s (1 + e^(−z))²), where z = (x − μ) / s.
 *
 * @param x - value
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(12, 10, 2); // => ~0.09831
 * pdf.factory(10, 2)(12); // => ~0.09831
 */
export const pdf: Forms<[x: number, mu: number, s: number]> = formsOf((x, mu, s) =>
  density(x, mu, s, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(12, 10, 2); // => ~-2.32
 */
export const logpdf: typeof pdf = formsOf((x, mu, s) => density(x, mu, s, true));

export default pdf;
