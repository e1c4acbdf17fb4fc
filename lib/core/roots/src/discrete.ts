import { memoized } from "@ogive/core-memo";
import { CDF, SF, type Tail } from "@ogive/core-tails";
import { roughDeviate } from "./deviate.js";

/** The value with probability `p` below it, or above it if `upper`. */
export type Inverse = (p: number, upper: boolean) => number;

/** Cornish and Fisher's guess, seldom off by more than one. `skew` is μ₃ over the variance. */
export function cornishFisher(mean: number, variance: number, skew: number): Inverse {
  return (p, upper) => {
    const z = roughDeviate(p, upper);
    return mean + Math.sqrt(variance) * z + (skew * (z * z - 1)) / 6;
  };
}

/**
 * `p`, moved by a little more than a computed tail can err. So a tail that equals `p` in exact
 * arithmetic counts as having reached it: the median of binomial(31, ½) is 15.
 */
function withTolerance(p: number, upper: boolean): number {
  const small = Math.min(p, 1 - p);
  const slack = 4e-15 * (1 - Math.log(small)) * small;
  return upper ? p + slack : p - slack;
}

/** The least integer that has `reached`: gallops from `start` to a bracket, then bisects. */
function search(reached: (k: number) => boolean, start: number): number {
  let stride = Math.max(1, Math.floor(Math.abs(start) * 1e-15));
  let below = start;
  let above = start;
  if (reached(start)) {
    for (below -= stride; reached(below); below -= stride *= 2) above = below;
  } else {
    for (above += stride; !reached(above); above += stride *= 2) below = above;
  }
  for (;;) {
    const middle = Math.floor(below / 2 + above / 2);
    if (!(middle > below && middle < above)) return above;
    if (reached(middle)) above = middle;
    else below = middle;
  }
}

/**
 * The quantile of a count: the least k with cdf(k) ≥ p, or if `upper` with sf(k) ≤ p. At 0 and 1
 * it gives the ends of the support.
 *
 * @param tailAt - the tails at an integer of the support
 * @param guess - where each search starts
 * @param ends - the support
 */
export function countInverse(
  tailAt: (k: number, tail: Tail) => number,
  guess: Inverse,
  ends: [number, number],
): Inverse {
  const low = ends[0];
  const high = ends[1];
  const cdf = memoized((k) => tailAt(k, CDF));
  const sf = memoized((k) => tailAt(k, SF));
  return (p, upper) => {
    if (!(p >= 0 && p <= 1)) return NaN;
    if (p === 0 || p === 1) return (p === 0) === upper ? high : low;
    const target = withTolerance(p, upper);
    const reached = (k: number): boolean =>
      k >= high || (k >= low && (upper ? sf(k) <= target : cdf(k) >= target));
    const near = Math.floor(guess(p, upper) + 0.5);
    return Math.min(
      search(reached, near > low ? Math.min(near, high, Number.MAX_VALUE) : low),
      high,
    );
  };
}
