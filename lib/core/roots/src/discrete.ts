import { CDF, SF, type Tail } from "@ogive/core-tails";
import { roughDeviate } from "./deviate.js";

/** A variable on the integers from `low` to `high`. */
export interface CountLaw {
  tail(k: number, tail: Tail): number;
  /** Where the search starts. */
  guess(p: number, upper: boolean): number;
  low: number;
  high: number;
}

/** Cornish and Fisher's guess, seldom off by more than one. `skew` is μ₃ over the variance. */
export function cornishFisher(mean: number, variance: number, skew: number): CountLaw["guess"] {
  return (p, upper) => {
    const z = roughDeviate(p, upper);
    return mean + Math.sqrt(variance) * z + (skew * (z * z - 1)) / 6;
  };
}

/**
 * `p`, eased by a little more than a computed tail can err. So a tail that equals `p` in exact
 * arithmetic counts as having reached it: the median of binomial(31, ½) is 15.
 */
function eased(p: number, upper: boolean): number {
  const small = Math.min(p, 1 - p);
  const slack = 4e-15 * (1 - Math.log(small)) * small;
  return upper ? p + slack : p - slack;
}

/** The least k with cdf(k) ≥ p, or if `upper` with sf(k) ≤ p. At 0 and 1, the support's ends. */
export function invertCount(law: CountLaw, p: number, upper: boolean): number {
  const { low, high } = law;
  if (!(p >= 0 && p <= 1)) return NaN;
  if (p === 0 || p === 1) return (p === 0) === upper ? high : low;
  const target = eased(p, upper);
  const reached = (k: number): boolean =>
    k >= high || (k >= low && (upper ? law.tail(k, SF) <= target : law.tail(k, CDF) >= target));

  const guess = Math.round(law.guess(p, upper));
  const start = guess > low ? Math.min(guess, high, Number.MAX_VALUE) : low;

  // Gallop until the answer is in (below, above], then bisect.
  let [below, above] = [start, start];
  let stride = Math.max(1, Math.floor(Math.abs(start) * 1e-15));
  if (reached(start)) {
    for (below -= stride; reached(below); below -= stride *= 2) above = below;
  } else {
    for (above += stride; !reached(above); above += stride *= 2) below = above;
  }
  for (;;) {
    const middle = Math.floor(below / 2 + above / 2);
    if (!(middle > below && middle < above)) return Math.min(above, high);
    if (reached(middle)) above = middle;
    else below = middle;
  }
}
