import { erfinvWithGap } from "@ogive/special-erfinv/formula";

export function invnorm(p: number): number {
  return Math.SQRT2 * erfinvWithGap(2 * p - 1, 4 * p * (1 - p));
}
