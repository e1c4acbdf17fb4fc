import {
  exp,
  expm1,
  log,
  log1mexp,
  log1pexp,
  logProduct,
  logRatio,
  scaledExp,
} from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { integral } from "@ogive/core-quadrature";
import { isValid } from "@ogive/dists-log-uniform-support/valid";

/** Where the integrand has fallen by this much in its logarithm, it adds nothing more. */
const DEPTH = 45;

/** The mean of e^(t (X − end)), as an integral over u = |ln(X / end)|, for the end that t favours. */
function shareOf(t: number, end: number, width: number): number {
  const size = Math.abs(t);
  const distance = (u: number): number => (t > 0 ? end : scaledExp(u, end)) * -expm1(-u);
  const logRoom = log(DEPTH) - logProduct(size, end);
  const reach = Math.min(t > 0 ? -log1mexp(Math.min(logRoom, 0)) : log1pexp(logRoom), width);
  const bendAt = t > 0 ? Math.min(DEPTH, reach) : Math.max(reach - DEPTH, 0);
  return integral((u) => exp(-size * distance(u)), [0, bendAt, reach], 1e-15 * reach) / width;
}

/**
 * The moment-generating function of a log-uniform variable: (Ei(tb) − Ei(ta)) / ln(b / a).
 *
 * @param t - argument
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the mean of e^(tX), or NaN where a parameter is out of range
 * @example
 * mgf(0.1, 1, 20); // => ~2.195
 * mgf.factory(1, 20)(0.1); // => ~2.195
 */
export const mgf: Forms<[t: number, a: number, b: number]> = formsOf((t, a, b) => {
  if (!isValid(a, b) || Number.isNaN(t)) return NaN;
  const end = t > 0 ? b : a;
  if (t === 0 || Math.abs(t * end) > 1000) return exp(t * end);
  return scaledExp(t * end, shareOf(t, end, logRatio(b, a)));
});

export default mgf;
