import { isNonNegative } from "@ogive/core-domain";
import { gammaTails } from "@ogive/core-incomplete-gamma/tails";
import { opposite, step, type Tail } from "@ogive/core-tails";

/** The tails for a valid mean. More than k events means a gamma(k + 1) below the mean. */
export function poissonTail(x: number, lambda: number, tail: Tail): number {
  if (!isNonNegative(x)) return step(x, 0, tail);
  return gammaTails(Math.floor(x) + 1)(lambda, 1, opposite(tail));
}
