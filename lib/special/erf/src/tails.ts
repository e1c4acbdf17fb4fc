import { fromSmall, type Tail } from "@ogive/core-tails";
import { erfcxRight } from "@ogive/special-erfcx/formula";
import { erfNear } from "./formula.js";

/** The tails of the law on x ≥ 0 whose cdf is erf. */
export function erfTail(x: number, tail: Tail): number {
  if (x < 0.5) return fromSmall(0, erfNear(x), false, tail);
  return fromSmall(-x * x, erfcxRight(x), true, tail);
}
