/** Integrates a smooth function with one peak over the whole line. */
import { exp, log } from "@ogive/core-elementary";

const MAX_HALVINGS = 9;

/** sinh overflows soon after this. */
const REACH = 700;

/**
 * ln ∫ e^f(x) dx. The substitution x = centre + width · sinh u makes exponential tails fall doubly
 * fast, and the trapezoidal rule then doubles its digits with each halving of the step
 * (Trefethen and Weideman 2014).
 *
 * @param f - the logarithm of the integrand
 * @param centre - where `f` is greatest, roughly
 * @param width - the scale of the peak, roughly
 * @example
 * logIntegral((x) => -Math.PI * x * x + 3, 0, 1); // => ~3.0000000000000
 */
export function logIntegral(f: (x: number) => number, centre: number, width: number): number {
  const top = f(centre);
  if (!Number.isFinite(top)) return top;
  let sum = 1;
  const addOutwards = (first: number, step: number): void => {
    for (let u = first; Math.abs(u) < REACH; u += step) {
      const term = exp(f(centre + width * Math.sinh(u)) - top) * Math.cosh(u);
      if (!(term > 1e-18 * sum)) return;
      sum += term;
    }
  };
  let step = 0.5;
  addOutwards(step, step);
  addOutwards(-step, -step);
  for (let i = 0; i < MAX_HALVINGS; i++) {
    const coarse = 2 * sum;
    addOutwards(step / 2, step);
    addOutwards(-step / 2, -step);
    step /= 2;
    if (!(Math.abs(sum - coarse) > 1e-11 * sum)) break;
  }
  return top + log(sum * step * width);
}
