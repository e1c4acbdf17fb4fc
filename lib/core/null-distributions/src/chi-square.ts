import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import type { Tail } from "@ogive/core-tails";

/** The tails of the chi-square distribution at a statistic. */
export function chiSquareTails(statistic: number, df: number): (tail: Tail) => number {
  const tails = gammaTails(df / 2);
  return (tail) => tails(statistic, 0.5, tail);
}
