import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { step, type Tail } from "@ogive/core-tails";

/** The tails for valid parameters. At most k failures means a beta(r, k + 1) below p. */
export function negativeBinomialTail(x: number, r: number, p: number, tail: Tail): number {
  if (!(x >= 0 && r + x < Infinity)) return step(x, 0, tail);
  return betaTails(r, Math.floor(x) + 1)(p, 1 - p, tail);
}
