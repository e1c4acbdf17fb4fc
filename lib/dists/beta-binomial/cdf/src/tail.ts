import { logOddsDeviance } from "@ogive/core-beta-odds/log-odds";
import { exp, log, logRatio, logSumExp } from "@ogive/core-elementary";
import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { logIntegral } from "@ogive/core-quadrature";
import { binomialPeak, halfHarmonicMean } from "@ogive/core-saddle-point/binomial";
import { fromLesser, LOGCDF, LOGSF, step, type Tail } from "@ogive/core-tails";
import { excessOf, logMass } from "@ogive/dists-beta-binomial-pmf/mass";

/** With more terms, the integral is the faster way. */
const MAX_TERMS = 2000;

/** The tail away from a smaller shape's end is proportional to it, and would have too few digits. */
const LEAST_SHAPE = 1e-290;

/** ln P(X ≤ k), by the ratios of neighbouring masses. */
function bySum(k: number, rest: number, a: number, b: number): number {
  // With a small shape, the mass at 0 may be out of all proportion to the others.
  const atZero = logMass(0, k + rest, a, b);
  if (k === 0) return atZero;
  let sum = 1;
  for (let j = k, others = rest + 1, term = 1; j > 1; j--, others++) {
    term *= (j / (a + (j - 1))) * ((b + (others - 1)) / others);
    sum += term;
  }
  return logSumExp(atZero, logMass(k, rest, a, b) + log(sum));
}

/**
 * ln P(U < V), or ln P(U > V) if `upper`, for beta variables U(a, b) and V(c, d). It is the mean of
 * U's tail over the log-odds of V, which must be the narrower so that the integrand has no jump.
 */
function logOrderProbability(a: number, b: number, c: number, d: number, upper: boolean): number {
  const [tails, deviance] = [betaTails(a, b), logOddsDeviance(c, d)];
  const width = Math.sqrt(1 / c + 1 / d);
  const logHeight = log(width * halfHarmonicMean(c, d) * binomialPeak(c, d));
  const [top, bottom] = [c / Math.sqrt(c + d), d / Math.sqrt(c + d)];
  const logIntegrand = (z: number): number => {
    const [s, shrink] = [width * z, exp(-Math.abs(width * z))];
    const tail = upper ? LOGSF : LOGCDF;
    return (
      (s < 0 ? tails(top * shrink, bottom, tail) : tails(top, bottom * shrink, tail)) - deviance(s)
    );
  };
  // Rounding the odds moves U's tail by its slope.
  const noise = 1e-15 * (Math.abs(excessOf(c, d, a, b)) + Math.sqrt(halfHarmonicMean(a, b)));
  return logHeight + logIntegral(logIntegrand, 0, 1, noise);
}

/** ln P(X ≤ k), where `rest` is n − k. */
function logLower(k: number, rest: number, a: number, b: number): number {
  if (k <= MAX_TERMS) return bySum(k, rest, a, b);
  if (b < LEAST_SHAPE && a > 1e20 * LEAST_SHAPE) {
    return logLower(k, rest, a, LEAST_SHAPE) + logRatio(b, LEAST_SHAPE);
  }
  // At most k of n uniform numbers are below the chance of success if the next in order is above it.
  return halfHarmonicMean(k + 1, rest) > halfHarmonicMean(a, b)
    ? logOrderProbability(a, b, k + 1, rest, false)
    : logOrderProbability(k + 1, rest, a, b, true);
}

/** The tails for valid parameters. The upper is the lower tail of the count of failures. */
export function betaBinomialTail(x: number, n: number, a: number, b: number, tail: Tail): number {
  if (!(x >= 0 && x < n)) return step(x, n, tail);
  const k = Math.floor(x);
  const logSide = (upper: boolean): number =>
    Math.min(upper ? logLower(n - k - 1, k + 1, b, a) : logLower(k, n - k, a, b), 0);
  return fromLesser(logSide, excessOf(k + 0.5, n - k - 0.5, a, b) < 0, tail);
}
