// The largest of n independent ranges, whose cdf is the n-th power of one range's.
import { log, log1mexp } from "@ogive/core-elementary";
import { logRangeDensity, logRangeTail, typicalRange } from "./range.js";

/** ln P(largest ≤ w), or ln P(largest > w). */
export function logLargestTail(w: number, r: number, n: number, upper: boolean): number {
  if (n === 1) return logRangeTail(w, r, upper);
  // The power would magnify the error of a cdf near 1, so that comes from the upper tail.
  const isHigh = w > typicalRange(r);
  const logSmall = logRangeTail(w, r, isHigh);
  if (upper && isHigh && logSmall < -700) return log(n) + logSmall;
  const logBelow = n * (isHigh ? log1mexp(logSmall) : logSmall);
  return upper ? log1mexp(logBelow) : logBelow;
}

/** The logarithm of the density of the largest range's logarithm, at the range `w`. */
export function logLargestDensity(w: number, r: number, n: number): number {
  const logOthers = n === 1 ? 0 : log(n) + logLargestTail(w, r, n - 1, false);
  return logOthers + logRangeDensity(w, r);
}
