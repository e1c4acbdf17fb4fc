// A count comes with `rest`, the other trials, since n − k may have no digits of its own.
import { log, log1pexp, logRatio, TINY } from "@ogive/core-elementary";
import { binomialPeak, halfHarmonicMean } from "@ogive/core-saddle-point/binomial";
import { poissonDeviance } from "@ogive/core-saddle-point/poisson";
import { logGammaRatio } from "@ogive/core-stirling";

/** n p − k at p = (a + k) / (a + b + n), the mean chance of success once the count is known. */
export function excessOf(k: number, rest: number, a: number, b: number): number {
  const total = a + b + (k + rest);
  const part = (x: number, y: number): number => Math.min(x, y) * (Math.max(x, y) / total);
  return part(a, rest) - part(b, k);
}

/** ln(B(a, b + n) / B(a, b)), with an error that shrinks in step with it. */
function logMassAtZero(n: number, a: number, b: number): number {
  const [less, more] = [Math.min(a, n), Math.max(a, n)];
  return (
    logGammaRatio(b, less) -
    logGammaRatio(b + more, less) -
    less * log1pexp(logRatio(more, less + b))
  );
}

/**
 * The logarithm of the mass at k, which need not be whole. By Bayes's rule it is a binomial mass
 * times the prior density over the posterior, at any p. At the posterior's peak nothing cancels.
 */
export function logMass(k: number, rest: number, a: number, b: number): number {
  const n = k + rest;
  if (n === 0) return 0;
  const [first, second] = [a + k, b + rest];
  const total = first + second;
  const excess = excessOf(k, rest, a, b);
  const devianceOf = (count: number, part: number, size: number, by: number): number =>
    part / total > TINY
      ? poissonDeviance(count, part / total, size, by)
      : poissonDeviance(count, part, Math.max(size / total, Number.MIN_VALUE), by);
  const ofCounts = devianceOf(k, first, n, excess) + devianceOf(rest, second, n, -excess);
  const ofShapes = devianceOf(a, first, a + b, -excess) + devianceOf(b, second, a + b, excess);
  const peaks = binomialPeak(k, rest) * (binomialPeak(a, b) / binomialPeak(first, second));
  const result =
    log(peaks) +
    logRatio(halfHarmonicMean(a, b), halfHarmonicMean(first, second)) -
    ofCounts -
    ofShapes;
  // A nearly certain count is at an end.
  if (!(result > -0.1)) return result;
  return Math.min(k === 0 ? logMassAtZero(n, a, b) : logMassAtZero(n, b, a), 0);
}
