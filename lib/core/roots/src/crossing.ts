import { midpoint } from "./continuous.js";

/**
 * The x ≥ 0 at which `f` turns from positive to negative, by bisection: a mode, given the slope of
 * a density. It is 0 if `f` is not positive at first, and Infinity if it stays so.
 */
export function crossing(f: (x: number) => number): number {
  let [low, high] = [Number.MIN_VALUE, Number.MAX_VALUE];
  for (let x = 1; x > low && x < high; x = midpoint(low, high)) {
    const value = f(x);
    if (Number.isNaN(value)) return NaN;
    if (value > 0) low = x;
    else high = x;
  }
  if (low === Number.MIN_VALUE) return 0;
  return high === Number.MAX_VALUE ? Infinity : high;
}
