import { isPositive } from "@ogive/core-domain";
import { fromLog, step, type Tail } from "@ogive/core-tails";
import { logLargestTail } from "@ogive/dists-studentized-range-pdf/largest";
import { typicalRange } from "@ogive/dists-studentized-range-pdf/range";
import { logStudentized } from "@ogive/dists-studentized-range-pdf/studentize";

/** The tails for valid parameters, with the largest of `n` ranges. */
export function tukeyTail(x: number, r: number, v: number, n: number, tail: Tail): number {
  if (!isPositive(x)) return step(x, Infinity, tail);
  const typical = typicalRange(r, n);
  const logTail = (upper: boolean): number =>
    Math.min(
      logStudentized((w) => logLargestTail(w, r, n, upper), x, v, upper ? typical : Infinity),
      0,
    );
  // The side that is likely the smaller, and the other too if that proves large.
  const upper = x > typical;
  const first = logTail(upper);
  return first < -0.1 ? fromLog(first, upper, tail) : fromLog(logTail(!upper), !upper, tail);
}
