import { log } from "@ogive/core-elementary";
import { peak } from "@ogive/core-saddle-point/poisson";
import { digammaGap } from "@ogive/special-digamma/formula";

/** a + ln Γ(a) + (1 − a) ψ(a), at rate 1, with the large terms cancelled by hand. */
export function gammaEntropy(a: number): number {
  return a === 0 ? -Infinity : (a - 1) * digammaGap(a) - log(peak(a));
}
