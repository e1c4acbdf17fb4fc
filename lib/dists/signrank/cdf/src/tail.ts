import { complement, step, type Tail } from "@ogive/core-tails";
import { lowerMass } from "@ogive/dists-signrank-pmf/mass";
import { maxRankSum } from "@ogive/dists-signrank-support/moments";

/** The tails for a valid n. By symmetry, a sum above k is as likely as one below total − k. */
export function signrankTail(x: number, n: number, tail: Tail): number {
  const total = maxRankSum(n);
  if (!(x >= 0 && x < total)) return step(x, total, tail);
  const upper = 2 * Math.floor(x) >= total;
  const k = upper ? total - Math.floor(x) - 1 : Math.floor(x);
  if (upper === tail.upper) return lowerMass(k, n, true, tail.log);
  return complement(lowerMass(k, n, true, false), tail);
}
