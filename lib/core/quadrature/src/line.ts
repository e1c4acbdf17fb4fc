import { exp, logProduct } from "@ogive/core-elementary";
import { integral } from "./adaptive.js";

/** Enough to cross the whole range of doubles, and come back to a narrow peak. */
const MAX_MOVES = 10_000;
const MAX_HALVINGS = 4;

/** sinh overflows soon after this. */
const REACH = 700;

interface Peak {
  centre: number;
  width: number;
  logHeight: number;
}

/** Moves uphill until `f` falls on both sides, and on the steeper by about 1 or by a jump. */
function findPeak(f: (x: number) => number, centre: number, width: number): Peak {
  let logHeight = f(centre);
  let wasTooWide = false;
  for (let i = 0; i < MAX_MOVES; i++) {
    const [left, right] = [f(centre - width), f(centre + width)];
    const decrease = logHeight - Math.min(left, right);
    const isRising = left > logHeight || right > logHeight;
    if (isRising) {
      centre += left > right ? -width : width;
      logHeight = Math.max(left, right);
      width *= 2;
    } else if (decrease > 4) width /= 3;
    else if (decrease < 0.25 && !wasTooWide) width *= 2;
    else return { centre, width, logHeight };
    wasTooWide = !isRising && decrease > 4;
  }
  return { centre, width, logHeight: NaN };
}

/**
 * The integral over the line by the trapezoidal rule, which for one smooth peak doubles its digits
 * with each halving of the step (Trefethen and Weideman 2014). It is NaN where that is not seen.
 */
function byTrapezoids(integrand: (u: number) => number, noise: number): number {
  let sum = 1;
  const addOutwards = (first: number, step: number): number => {
    let u = first;
    for (let term = integrand(u); !(term <= 1e-18 * sum); term = integrand(u)) {
      sum += term;
      u += step;
      if (!(Math.abs(u) < REACH && sum < Infinity)) return (sum = NaN);
    }
    return u;
  };
  let step = 0.25;
  // A change this small leaves about its square.
  let enough = 1e-9;
  for (const side of [-1, 1]) {
    // A low plateau beyond the last term could be long enough to count.
    const end = addOutwards(side * step, side * step);
    if (!(sum > 0) || integrand(end + 3 * side) > 1e-30) return NaN;
    // Beside a long tail, a jump at the peak weighs so little that its slow convergence can hide.
    if (Math.abs(end) > 7) enough = 0;
  }
  for (let i = 0, before = 1; i < MAX_HALVINGS; i++) {
    const coarse = 2 * sum;
    addOutwards(step / 2, step);
    addOutwards(-step / 2, -step);
    step /= 2;
    const change = Math.abs(sum - coarse) / sum;
    if (change < 1e-13 + noise || change < enough * Math.min(1, 1e6 * before)) return sum * step;
    before = change;
  }
  return NaN;
}

/** The same by adaptive panels, for an integrand with a jump or a plateau. */
function byPanels(integrand: (u: number) => number, noise: number): number {
  const cuts = [0];
  for (const side of [-1, 1]) {
    let u = 0;
    do {
      if (u === REACH) return NaN;
      u = Math.min(2 * u + 1, REACH);
      cuts.push(side * u);
    } while (integrand(side * u) > (u < REACH ? 0 : 1e-18));
  }
  cuts.sort((a, b) => a - b);
  return integral(integrand, cuts, noise);
}

/**
 * ln ∫ e^f(x) dx over the whole line, for an `f` with one peak, or NaN unless it has converged.
 * The substitution x = centre + width · sinh u makes exponential tails fall doubly fast.
 * `ownNoise` is any error that `f` has besides the rounding of its values.
 *
 * @param f - the logarithm of the integrand
 * @param near - a guess at the place of the peak
 * @param scale - a guess at its width
 * @example
 * logIntegral((x) => 3 - Math.PI * x * x, 5, 1); // => ~3.0000000000000
 */
export function logIntegral(
  f: (x: number) => number,
  near: number,
  scale: number,
  ownNoise = 0,
): number {
  const { centre, width, logHeight } = findPeak(f, near, scale);
  // The values of f carry a rounding error that grows with their size.
  const noise = ownNoise + 1e-15 * Math.abs(logHeight);
  if (!(noise < 0.1)) return logHeight;
  const integrand = (u: number): number =>
    exp(f(centre + width * Math.sinh(u)) - logHeight) * Math.cosh(u);
  return (
    logHeight + logProduct(byTrapezoids(integrand, noise) || byPanels(integrand, noise), width)
  );
}
