import type { Prepared } from "@ogive/core-factory";
import { type CountLaw, invertCount } from "@ogive/core-roots";
import { hazardAt } from "@ogive/core-tails";
import { planckTail } from "@ogive/dists-planck-cdf/tail";

/** The quantile for a rate above 0, which may be infinite. */
export function planckInverse(lambda: number): Prepared<boolean> {
  const law: CountLaw = {
    tail: (k, tail) => planckTail(k, lambda, tail),
    guess: (p, upper) => Math.floor(hazardAt(p, upper) / lambda),
    low: 0,
    high: lambda === Infinity ? 0 : Infinity,
  };
  return (p, upper) => invertCount(law, p, upper);
}
