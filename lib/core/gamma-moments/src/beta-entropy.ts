import { digamma } from "@ogive/special-digamma/formula";
import { gammaEntropy } from "./gamma-entropy.js";

/** From the entropies of three gamma variables, which large shapes do not cancel. */
export function betaEntropy(a: number, b: number): number {
  // The poles at 0 would meet as infinities. Their sum is negative.
  if (Math.min(a, b) < 1 / Number.MAX_VALUE) return -Infinity;
  return gammaEntropy(a) - gammaEntropy(a + b) + (gammaEntropy(b) - digamma(a + b));
}
