import { erfinvWithGap } from "@ogive/special-erfinv/formula";

/** √2 erfinv(2p − 1). The factor may go inside, since only the gap shapes the curve. */
export function invnorm(p: number): number {
  return erfinvWithGap(Math.SQRT2 * (2 * p - 1), 4 * p * (1 - p));
}
