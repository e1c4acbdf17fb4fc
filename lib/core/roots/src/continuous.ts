import { exp, isModerate, log, log1p, scaledExp, TINY } from "@ogive/core-elementary";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";

/** A positive root, and its logarithm for when the value itself is out of range. */
export interface Root {
  value: number;
  log: number;
}

/** The root with this logarithm. */
export function rootFromLog(logarithm: number): Root {
  return { value: exp(logarithm), log: logarithm };
}

function rootAt(value: number): Root {
  return { value, log: log(value) };
}

/** factor · root^power, for a power of ±1 or ±½. */
export function rescale({ value, log: logarithm }: Root, power: number, factor: number): number {
  if (!isModerate(value)) return scaledExp(power * logarithm, factor);
  const base = Math.abs(power) === 1 ? value : Math.sqrt(value);
  return power > 0 ? factor * base : factor / base;
}

/** Bisection alone would reach the last bit in about 64. */
const MAX_STEPS = 200;

/** From a fair guess, Halley's method is done within this many steps. */
const TRUSTED_STEPS = 6;

/** The middle of a positive bracket: by ratio while it is wide. */
export function midpoint(low: number, high: number): number {
  return high > 2 * low ? Math.sqrt(low) * Math.sqrt(high) : low + (high - low) / 2;
}

/**
 * Finds where one tail of a positive variable X is `p`, by Halley's method on ln tail as a function
 * of s = ln X, which is nearly straight. A step that leaves the bracket found so far bisects, and
 * so does one that has stopped shrinking. The root is NaN unless the residual or the bracket has
 * become as small as doubles allow.
 *
 * @param tailAt - the tails of X
 * @param logDensity - the logarithm of the density of s, at x
 * @param scoreAt - the derivative of that with respect to s
 */
export function tailInverse(
  tailAt: (x: number, tail: Tail) => number,
  logDensity: (x: number) => number,
  scoreAt: (x: number) => number,
): (p: number, upper: boolean, guess: number) => Root {
  return (level, isUpper, guess) => {
    // The smaller tail holds the digits, and 1 − level is exact where it is the smaller.
    const p = Math.min(level, 1 - level);
    const upper = level > 0.5 !== isUpper;
    if (!(p > 0)) return rootFromLog(p === 0 ? (upper ? Infinity : -Infinity) : NaN);
    const logP = log(p);
    let low = Number.MIN_VALUE;
    let high = Number.MAX_VALUE;
    let x = guess > low ? Math.min(guess, high) : 1;
    for (let i = 0, lastStep = Infinity; i < MAX_STEPS; i++) {
      const value = p > TINY ? tailAt(x, upper ? SF : CDF) : 0;
      const residual = value > TINY ? log(value / p) : tailAt(x, upper ? LOGSF : LOGCDF) - logP;
      if (Number.isNaN(residual)) break;
      const slope = (upper ? -1 : 1) * exp(logDensity(x) - logP - residual);
      const score = scoreAt(x);
      const newton = -residual / slope;
      const curvature = newton * (score - slope);
      // The error after a step is about its cube, measured against the width of the law.
      if (Math.abs(newton) * (1 + Math.abs(slope) + Math.abs(score)) < 1e-5) {
        return rootAt(x + x * newton * (1 + (newton - curvature) / 2));
      }
      // Where the tail is flat but sharply curved, Halley's step would crawl. Take the slope to grow
      // exponentially instead.
      const step =
        curvature > 1
          ? (newton * log1p(curvature)) / curvature
          : newton / Math.max(1 + curvature / 2, 0.5);
      if (residual > 0 === upper) low = x;
      else high = x;
      x *= exp(step);
      const isSlow = i >= TRUSTED_STEPS && Math.abs(step) > lastStep / 2;
      lastStep = Math.min(lastStep, Math.abs(step) || Infinity);
      if (isSlow || !(x > low && x < high)) x = midpoint(low, high);
      if (x === low || x === high) return rootAt(high === Number.MAX_VALUE ? Infinity : x);
    }
    return rootAt(NaN);
  };
}
