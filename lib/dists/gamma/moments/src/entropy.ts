import { log } from "@ogive/core-elementary";
import { digammaGap } from "@ogive/special-digamma/formula";
import { peak } from "@ogive/special-gammainc/term";

/** a + ln Γ(a) + (1 − a) ψ(a), at rate 1, with the large terms cancelled by hand. */
export function gammaEntropy(a: number): number {
  return a === 0 ? -Infinity : (a - 1) * digammaGap(a) - log(peak(a));
}
