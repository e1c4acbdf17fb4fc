import { densityOf, outside, spike } from "@ogive/core-density";
import { sinpiNear } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { marginOf } from "@ogive/dists-cosine-support/margin";
import { isValid } from "@ogive/dists-cosine-support/valid";

function density(x: number, mu: number, s: number, inLogs: boolean): number {
  if (!isValid(mu, s)) return NaN;
  if (s === 0) return spike(x, mu, inLogs);
  const margin = marginOf(x, mu, s);
  if (!(margin > 0)) return outside(x, inLogs);
  const sine = sinpiNear(margin / 2);
  return densityOf(0, sine * sine, s, inLogs);
}

/**
 * The density of a raised cosine variable at `x`: (1 + cos(πz)) / (2s), where z = (x − μ) / s.
 *
 * @param x - value
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1, 2); // => ~0.25
 * pdf.factory(1, 2)(2); // => ~0.25
 */
export const pdf: Forms<[x: number, mu: number, s: number]> = formsOf((x, mu, s) =>
  density(x, mu, s, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 2); // => ~-1.386
 */
export const logpdf: typeof pdf = formsOf((x, mu, s) => density(x, mu, s, true));

export default pdf;
