import { exp, log1p, logMixture, logProduct } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { logIntegral } from "@ogive/core-quadrature";
import { isValid } from "@ogive/dists-beta-support/valid";
import { binomialPeak } from "@ogive/special-betainc/term";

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

/** The logarithm of the mgf for t < 0, as an integral over d, the log-odds less ln(a / b). */
function logByQuadrature(t: number, a: number, b: number): number {
  const p = a / (a + b);
  const q = b / (a + b);
  const logIntegrand = (d: number): number => {
    const up = logMixture(p, q, d);
    const down = logMixture(q, p, -d);
    return t * p * exp(-down) - a * down - b * up;
  };
  const centre = -log1p(-t / (a + b));
  const width = Math.min(Math.sqrt(1 / a + 1 / b), 1);
  return logProduct(a * q, binomialPeak(a, b)) + logIntegral(logIntegrand, centre, width);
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
  // Each sign of t follows from the other by X → 1 − X.
  if (t > SERIES_LIMIT) return exp(t + logByQuadrature(-t, beta, alpha));
  if (t < -SERIES_LIMIT) return exp(logByQuadrature(t, alpha, beta));
  return t < 0 ? exp(t) * series(-t, beta, alpha + beta) : series(t, alpha, alpha + beta);
});

export default mgf;
