import { isNonNegative } from "@ogive/core-domain";
import { opposite, step, type Tail } from "@ogive/core-tails";
import { gammaTails } from "@ogive/special-gammainc/tails";

/** The tails for a valid mean. More than k events means a gamma(k + 1) below the mean. */
export function poissonTail(x: number, lambda: number, tail: Tail): number {
  if (!isNonNegative(x)) return step(x, 0, tail);
  return gammaTails(Math.floor(x) + 1)(lambda, 1, opposite(tail));
}
