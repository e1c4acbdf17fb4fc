/** Statistics that take one value at a time, for arrays and iterators alike. */
export type { Accumulator } from "./accumulator.js";
export { Mean, PlainSum, Sum } from "./sum.js";
export { PlainVariance, Variance } from "./variance.js";

/** `Math.min` for a running minimum. The branch lets most steps start before the last has ended. */
export function lesser(least: number, x: number): number {
  return x > least ? least : Math.min(least, x);
}

/** `Math.max`, in the manner of `lesser`. */
export function greater(most: number, x: number): number {
  return x < most ? most : Math.max(most, x);
}
