import { rare } from "@ogive/core-domain";
import { countInverse } from "@ogive/core-roots";
import { hazardAt, type Tail } from "@ogive/core-tails";
import { planckTail } from "@ogive/dists-planck-cdf/formula";

function bySearch(p: number, lambda: number, upper: boolean, guess: number): number {
  const tailAt = (count: number, tail: Tail): number => planckTail(count, lambda, tail);
  return countInverse(tailAt, () => guess, [0, lambda === Infinity ? 0 : Infinity])(p, upper);
}

/** The quantile for a rate above 0, which may be infinite. */
export function planckQuantile(p: number, lambda: number, upper: boolean): number {
  const steps = hazardAt(p, upper) / lambda;
  const k = Math.floor(steps);
  // Well clear of a step, rounding cannot matter. Near one, the tail itself decides.
  const margin = 1e-12 * steps + 1e-15 / (lambda * (1 - p));
  return steps - k > margin && k + 1 - steps > margin ? k : rare(bySearch(p, lambda, upper, k));
}
