import { fromHazard, step, type Tail } from "@ogive/core-tails";

/** The tails for a rate above 0, which may be infinite. */
export function planckTail(x: number, lambda: number, tail: Tail): number {
  return x >= 0 ? fromHazard(lambda, Math.floor(x) + 1, tail) : step(x, 0, tail);
}
