import { fromSmall, type Tail } from "@ogive/core-tails";
import { erfcx } from "@ogive/special-erfcx/formula";
import { erf } from "./formula.js";

/** The tails of the law on x ≥ 0 whose cdf is erf. */
export function erfTail(x: number, tail: Tail): number {
  return x < 0.5 ? fromSmall(0, erf(x), false, tail) : fromSmall(-x * x, erfcx(x), true, tail);
}
