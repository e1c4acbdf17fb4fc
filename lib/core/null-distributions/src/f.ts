import { betaTails } from "@ogive/core-incomplete-beta/tails";
import type { Tail } from "@ogive/core-tails";

/** The tails of the F distribution at a statistic. */
export function fTails(statistic: number, d1: number, d2: number): (tail: Tail) => number {
  const tails = betaTails(d1 / 2, d2 / 2);
  return (tail) => tails(statistic, d2 / d1, tail);
}
