import { exp, log } from "@ogive/core-elementary";

const MAX_MOVES = 200;
const MAX_HALVINGS = 9;

/** sinh overflows soon after this. */
const REACH = 700;

interface Peak {
  centre: number;
  width: number;
  top: number;
}

/** Climbs `f`, until it falls on both sides and by about 1 on the steeper. */
function climb(f: (x: number) => number, centre: number, width: number): Peak {
  let top = f(centre);
  for (let i = 0; i < MAX_MOVES; i++) {
    const [left, right] = [f(centre - width), f(centre + width)];
    const fall = top - Math.min(left, right);
    if (left > top || right > top) {
      centre += left > right ? -width : width;
      top = Math.max(left, right);
      width *= 2;
    } else if (fall > 4) width /= 3;
    else if (fall < 0.25 && centre + width !== centre) width *= 2;
    else break;
  }
  return { centre, width, top };
}

/**
 * ln ∫ e^f(x) dx over the whole line, for a smooth `f` with one peak. The substitution
 * x = centre + width · sinh u makes exponential tails fall doubly fast, and the trapezoidal rule
 * then doubles its digits with each halving of the step (Trefethen and Weideman 2014).
 *
 * @param f - the logarithm of the integrand
 * @param near - a guess at the place of the peak
 * @param scale - a guess at its width
 * @example
 * logIntegral((x) => 3 - Math.PI * x * x, 5, 1); // => ~3.0000000000000
 */
export function logIntegral(f: (x: number) => number, near: number, scale: number): number {
  const { centre, width, top } = climb(f, near, scale);
  // The values of f carry a rounding error that grows with their size.
  const tolerance = 1e-9 + 1e-15 * Math.abs(top);
  if (!(tolerance < 0.1)) return top;
  let sum = 1;
  const addOutwards = (first: number, step: number): void => {
    for (let u = first; Math.abs(u) < REACH; u += step) {
      const term = exp(Math.min(f(centre + width * Math.sinh(u)) - top, 9)) * Math.cosh(u);
      if (!(term > 1e-18 * sum)) return;
      sum += term;
    }
  };
  let step = 0.25;
  addOutwards(step, step);
  addOutwards(-step, -step);
  for (let i = 0; i < MAX_HALVINGS; i++) {
    const coarse = 2 * sum;
    addOutwards(step / 2, step);
    addOutwards(-step / 2, -step);
    step /= 2;
    if (Math.abs(sum - coarse) < tolerance * sum) break;
  }
  return top + log(sum * step * width);
}
