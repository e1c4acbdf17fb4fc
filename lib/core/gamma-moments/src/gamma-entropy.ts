import { log } from "@ogive/core-elementary";
import { poissonPeak } from "@ogive/core-saddle-point/poisson";
import { logMinusDigamma } from "@ogive/special-digamma/formula";

/** a + ln Γ(a) + (1 − a) ψ(a), at rate 1, with the large terms cancelled by hand. */
export function gammaEntropy(a: number): number {
  return a === 0 ? -Infinity : (a - 1) * logMinusDigamma(a) - log(poissonPeak(a));
}
