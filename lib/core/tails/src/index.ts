/** The four views of a distribution's tails, and the passage from the one at hand to the others. */
import { rare } from "@ogive/core-domain";
import {
  exp,
  expm1,
  log,
  log1mexp,
  log1p,
  logProduct,
  scaledExp,
  TINY,
} from "@ogive/core-elementary";

/** What is asked for: the probability above x or at most x, and whether as a logarithm. */
export interface Tail {
  readonly upper: boolean;
  readonly log: boolean;
}

/** P(X ≤ x) */
export const CDF: Tail = { upper: false, log: false };
/** P(X > x) */
export const SF: Tail = { upper: true, log: false };
/** ln P(X ≤ x) */
export const LOGCDF: Tail = { upper: false, log: true };
/** ln P(X > x) */
export const LOGSF: Tail = { upper: true, log: true };

/** The other side, for a variable that falls as X rises. */
export function opposite(tail: Tail): Tail {
  if (tail.log) return tail.upper ? LOGCDF : LOGSF;
  return tail.upper ? CDF : SF;
}

/** The tail asked for, given the probability `p` of the other side. */
export function complement(p: number, tail: Tail): number {
  return tail.log ? log1p(-p) : 1 - p;
}

/** The tail of a point mass at `at`. With `at` the top of a support, the tail outside it. */
export function step(x: number, at: number, tail: Tail): number {
  if (Number.isNaN(x)) return NaN;
  return complement(x >= at === tail.upper ? 1 : 0, tail);
}

/** The tail asked for, given both probabilities. */
export function fromBoth(below: number, above: number, tail: Tail): number {
  const upper = !(below < above);
  return fromSmall(0, upper ? above : below, upper, tail);
}

/** The tail asked for, given the logarithm of the probability on one side. */
export function fromLog(logP: number, upper: boolean, tail: Tail): number {
  if (upper === tail.upper) return tail.log ? logP + 0 : exp(logP);
  return tail.log ? log1mexp(logP) : 0 - expm1(logP);
}

/**
 * The tail asked for, given a costly way to the logarithm of either side. It tries `upper` first,
 * and the other side only if that one is too near 1 to hold the digits of both.
 */
export function fromLesser(
  logSide: (upper: boolean) => number,
  upper: boolean,
  tail: Tail,
): number {
  const logP = logSide(upper);
  return logP > -0.25 ? fromLog(logSide(!upper), !upper, tail) : fromLog(logP, upper, tail);
}

/** The tail asked for, where sf = e^(−h) and h = u · v is the cumulative hazard. */
export function fromHazard(u: number, v: number, tail: Tail): number {
  return tail === LOGCDF && u * v < TINY ? rare(logProduct(u, v)) : fromLog(-u * v, true, tail);
}

/** The same, given ln h. */
export function fromLogHazard(logH: number, tail: Tail): number {
  return tail === LOGCDF && logH < -700 ? rare(logH) : fromLog(-exp(logH), true, tail);
}

/** The cumulative hazard −ln sf at which the tail on one side is `p`. NaN outside [0, 1]. */
export function hazardAt(p: number, upper: boolean): number {
  return p >= 0 && p <= 1 ? 0 - (upper ? log(p) : log1p(-p)) : NaN;
}

/** The tail asked for, given that one side has probability factor · e^exponent, well below 1. */
export function fromSmall(exponent: number, factor: number, upper: boolean, tail: Tail): number {
  if (upper === tail.upper && tail.log) return exponent + log(factor);
  const p = exponent === 0 ? factor : scaledExp(exponent, factor);
  return upper === tail.upper ? p : complement(p, tail);
}
