import { countInverse } from "@ogive/core-roots";
import { hazardAt } from "@ogive/core-tails";
import { planckTail } from "@ogive/dists-planck-cdf/tail";

/** The quantile for a rate above 0, which may be infinite. */
export function planckQuantile(p: number, lambda: number, upper: boolean): number {
  const steps = hazardAt(p, upper) / lambda;
  const k = Math.floor(steps);
  // Well clear of a step, rounding cannot matter. Near one, the tail itself decides.
  const margin = 1e-12 * steps + 1e-15 / (lambda * (1 - p));
  if (steps - k > margin && k + 1 - steps > margin) return k;
  const high = lambda === Infinity ? 0 : Infinity;
  return countInverse(
    (count, tail) => planckTail(count, lambda, tail),
    () => k,
    [0, high],
  )(p, upper);
}
