// Newton's method for a location and a scale. A step (a, b) is measured from the point in hand
// and in units of its scale, along paths on which the log-likelihood is concave.
import { log } from "@ogive/core-elementary";
import type { LocationScale } from "./location.js";

/** The mean log-likelihood of the values, with its derivatives in a and b. */
export interface LogLikelihood {
  value: number;
  gradient: [a: number, b: number];
  negativeHessian: [aa: number, ab: number, bb: number];
}

/** The log-likelihood at `scale`, from its six sums over n standardized values. */
export function logLikelihoodOf(n: number, scale: number, sums: number[]): LogLikelihood {
  const [value, a, b, aa, ab, bb] = sums.map((sum) => sum / n);
  return { value: value - log(scale), gradient: [a, b], negativeHessian: [aa, ab, bb] };
}

const MAX_EVALUATIONS = 200;
const LONGEST_STEP = 2;

/** The error after a step is about its square. */
const LAST_STEP = 1e-8;

/** A step may lose this share of the value, since rounding can cost as much. */
const ROUNDING = 1e-10;

/** With a smaller determinant, rounding in the gradient would decide where the maximum is. */
const FLAT = 1e-10;

/** The maximum of the likelihood, sought from [0, 1]. It throws unless that has been reached. */
export function maximize(
  evaluate: (at: LocationScale) => LogLikelihood,
  move: (from: LocationScale, a: number, b: number) => LocationScale,
): LocationScale {
  let at: LocationScale = [0, 1];
  let here = evaluate(at);
  for (let i = 0, trustRadius = LONGEST_STEP; i < MAX_EVALUATIONS; i++) {
    const { value, gradient, negativeHessian } = here;
    const [aa, ab, bb] = negativeHessian;
    const determinant = Math.max(aa * bb - ab * ab, FLAT);
    const a = (bb * gradient[0] - ab * gradient[1]) / determinant;
    const b = (aa * gradient[1] - ab * gradient[0]) / determinant;
    const length = Math.sqrt(a * a + b * b);
    if (length < LAST_STEP && determinant > FLAT) return move(at, a, b);
    const share = Math.min(trustRadius / length, 1);
    const next = move(at, share * a, share * b);
    const there = evaluate(next);
    const isHigher = there.value >= value - ROUNDING * (1 + Math.abs(value));
    if (isHigher) [at, here] = [next, there];
    trustRadius = isHigher ? LONGEST_STEP : (share * length) / 2;
  }
  throw new RangeError("the likelihood is too flat for its maximum to be found");
}
