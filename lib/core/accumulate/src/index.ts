/** Sums and moments that keep their digits, of whole arrays or one value at a time. */
import { Variance } from "./classes.js";
import { CompensatedSum } from "./sum.js";

export { type Accumulator, Mean, Sum, Variance } from "./classes.js";
export { CompensatedSum };

/**
 * A compensated sum.
 *
 * @deprecated Use `CompensatedSum`.
 */
export const PlainSum: typeof CompensatedSum = CompensatedSum;
/**
 * A compensated sum.
 *
 * @deprecated Use `CompensatedSum`.
 */
export type PlainSum = CompensatedSum;

/**
 * A running variance.
 *
 * @deprecated Use `Variance`.
 */
export const PlainVariance: typeof Variance = Variance;
/**
 * A running variance.
 *
 * @deprecated Use `Variance`.
 */
export type PlainVariance = Variance;

/** `Math.min` for a running minimum. The branch lets most steps start before the last has ended. */
export function lesser(least: number, x: number): number {
  return x > least ? least : Math.min(least, x);
}

/** `Math.max`, in the manner of `lesser`. */
export function greater(most: number, x: number): number {
  return x < most ? most : Math.max(most, x);
}
