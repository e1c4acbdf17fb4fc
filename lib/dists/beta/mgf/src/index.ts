import { exp, logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-beta-support/valid";
import { logExcess } from "./integral.js";

/** Up to here the series cannot overflow, and has at most a thousand terms. */
const SERIES_LIMIT = 700;

/** Kummer's function M(a, sum, t) for t ≥ 0, where every term is positive. */
function series(t: number, a: number, sum: number): number {
  let total = 1;
  for (let n = 0, term = 1; n < t || term > 1e-17 * total; n++) {
    term *= ((a + n) / (sum + n)) * (t / (n + 1));
    total += term;
  }
  return total;
}

function beyondSeries(t: number, a: number, b: number): number {
  // So narrow a variable is a point.
  if (Math.min(a, b) > 1e23) return exp(t * (a / (a + b)));
  // With so small a shape at the end that `t` favours, only the ends count.
  if ((t > 0 ? b : a) < 1e-20) return b / (a + b) + exp(t + logRatio(a, a + b));
  return exp(Math.min(t, 0)) + exp(logExcess(t, a, b));
}

/**
 * The moment-generating function of a beta variable: Kummer's function M(α, α + β, t).
 *
 * @param t - argument
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2, 3); // => ~1.228
 * mgf.factory(2, 3)(0.5); // => ~1.228
 */
export const mgf: Forms<[t: number, alpha: number, beta: number]> = formsOf((t, alpha, beta) => {
  if (!isValid(alpha, beta) || Number.isNaN(t)) return NaN;
  if (Math.abs(t) === Infinity) return exp(t);
  if (Math.abs(t) > SERIES_LIMIT) return beyondSeries(t, alpha, beta);
  // A negative t follows by X → 1 − X.
  return t < 0 ? exp(t) * series(-t, beta, alpha + beta) : series(t, alpha, alpha + beta);
});

export default mgf;
