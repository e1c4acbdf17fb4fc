import { CDF, opposite, SF, type Tail } from "@ogive/core-tails";
import { tailInverse } from "./continuous.js";
import type { Inverse } from "./discrete.js";

/**
 * The quantile of a variable on the whole line, by `tailInverse` on whichever side of 0 it lies.
 * `logDensity` is that of ln |X|, and `scoreAt` is its slope in ln |x|.
 */
export function lineInverse(
  tailAt: (x: number, tail: Tail) => number,
  logDensity: (x: number) => number,
  scoreAt: (x: number) => number,
  guess: Inverse,
): Inverse {
  const [below, above] = [tailAt(0, CDF), tailAt(0, SF)];
  const right = tailInverse(tailAt, logDensity, scoreAt);
  const left = tailInverse(
    (x, tail) => tailAt(-x, opposite(tail)),
    (x) => logDensity(-x),
    (x) => scoreAt(-x),
  );
  return (level, isUpper) => {
    const p = Math.min(level, 1 - level);
    const upper = level > 0.5 !== isUpper;
    if (p > 0 && p === (upper ? above : below)) return 0;
    const size = Math.abs(guess(p, upper));
    const isNegative = upper ? p > above : p <= below;
    return isNegative ? 0 - left(p, !upper, size).value : right(p, upper, size).value;
  };
}
