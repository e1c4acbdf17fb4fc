import { betaTails } from "@ogive/core-incomplete-beta/tails";
import { opposite, step, type Tail } from "@ogive/core-tails";

/** The tails for valid parameters. More than k successes means a beta(k + 1, n − k) below p. */
export function binomialTail(x: number, n: number, p: number, tail: Tail): number {
  if (!(x >= 0 && x < n)) return step(x, n, tail);
  const k = Math.floor(x);
  return betaTails(k + 1, n - k)(p, 1 - p, opposite(tail));
}
