import { rare } from "@ogive/core-domain";
import { log, log1p, TINY } from "@ogive/core-elementary";

/** ln(1 + |2p − 1| / min(p, 1 − p)), with its sign: each part is exact where it matters. */
export function logit(p: number): number {
  if (p < TINY) return rare(log(p));
  const size = log1p(Math.abs(2 * p - 1) / Math.min(p, 1 - p));
  return (1 - 2 * +(p < 0.5)) * size;
}
