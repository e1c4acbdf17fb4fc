/** Sums and moments that keep their digits, of whole arrays or one value at a time. */
import { Variance } from "./classes.js";
import { CompensatedSum } from "./sum.js";

export { type Accumulator, Mean, Sum, Variance } from "./classes.js";
export { CompensatedSum };

/**
 * Another name for `CompensatedSum`.
 *
 * @deprecated
 */
export class PlainSum extends CompensatedSum {}

/**
 * Another name for `Variance`.
 *
 * @deprecated
 */
export class PlainVariance extends Variance {}

/** `Math.min` for a running minimum. The branch lets most steps start before the last has ended. */
export function lesser(least: number, x: number): number {
  return x > least ? least : Math.min(least, x);
}

/** `Math.max`, in the manner of `lesser`. */
export function greater(most: number, x: number): number {
  return x < most ? most : Math.max(most, x);
}
