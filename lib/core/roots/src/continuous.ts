import { exp, isModerate, log, log1p, logRatio, scaledExp, TINY } from "@ogive/core-elementary";
import { CDF, LOGCDF, LOGSF, SF, type Tail } from "@ogive/core-tails";

/** A positive variable X, described through s = ln X, where its tails are nearly straight. */
export interface PositiveLaw {
  tail(x: number, tail: Tail): number;
  /** The logarithm of the density of s. */
  logDensity(x: number): number;
  /** The derivative of `logDensity` with respect to s. */
  score(x: number): number;
}

/** A positive root, and its logarithm for when the value itself is out of range. */
export interface Root {
  value: number;
  log: number;
}

/** The root with this logarithm. */
export function rootFromLog(logarithm: number): Root {
  return { value: exp(logarithm), log: logarithm };
}

/** factor · root^power, for a power of ±1 or ±½. */
export function rescale({ value, log: logarithm }: Root, power: number, factor: number): number {
  if (!isModerate(value)) return scaledExp(power * logarithm, factor);
  const base = Math.abs(power) === 1 ? value : Math.sqrt(value);
  return power > 0 ? factor * base : factor / base;
}

/** Bisection alone would reach the last bit in about 64. */
const MAX_STEPS = 120;

/**
 * The x at which one tail of `law` is `p`, by Halley's method on ln tail as a function of ln x.
 * A step that leaves the bracket found so far is replaced by bisection.
 */
export function invertTail(law: PositiveLaw, p: number, upper: boolean, guess: number): Root {
  // The smaller tail holds the digits, and 1 − p is exact here.
  if (p > 0.5) return invertTail(law, 1 - p, !upper, guess);
  if (!(p > 0)) return rootFromLog(p === 0 ? (upper ? Infinity : -Infinity) : NaN);
  const logP = log(p);
  let low = Number.MIN_VALUE;
  let high = Number.MAX_VALUE;
  let x = guess > low ? Math.min(guess, high) : 1;
  for (let i = 0; i < MAX_STEPS; i++) {
    const value = law.tail(x, upper ? SF : CDF);
    const miss = value > TINY ? logRatio(value, p) : law.tail(x, upper ? LOGSF : LOGCDF) - logP;
    if (miss > 0 === upper) low = x;
    else high = x;
    const slope = (upper ? -1 : 1) * exp(law.logDensity(x) - logP - miss);
    const score = law.score(x);
    const newton = -miss / slope;
    // Where the tail is flat and bends sharply, Halley's step would crawl. Take the slope to grow
    // exponentially instead.
    const bend = newton * (score - slope);
    const step = bend > 1 ? (newton * log1p(bend)) / bend : newton / Math.max(1 + bend / 2, 0.5);
    const next = x + x * Math.expm1(step);
    // The error after a step is about its cube, measured against the width of the law.
    if (Math.abs(newton) * (1 + Math.abs(slope) + Math.abs(score)) < 4e-6) {
      x = next;
      break;
    }
    if (high - low <= 2 * Number.EPSILON * high) break;
    x = next > low && next < high ? next : Math.sqrt(low) * Math.sqrt(high);
  }
  return { value: x, log: log(x) };
}
