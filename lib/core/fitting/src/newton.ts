// Newton's method for a location and a scale. A step (a, b) is measured from the placement in hand
// and in units of its scale, along paths on which the log-likelihood is concave.
import { log } from "@ogive/core-elementary";
import type { Placement } from "./location.js";

/** The log-likelihood for each value, its slopes in a and b, and its second derivatives negated. */
export interface Survey {
  height: number;
  slopes: [a: number, b: number];
  bends: [aa: number, ab: number, bb: number];
}

/** The survey at `scale`, from its six sums over n standardized values. */
export function surveyOf(n: number, scale: number, sums: number[]): Survey {
  const [height, a, b, aa, ab, bb] = sums.map((sum) => sum / n);
  return { height: height - log(scale), slopes: [a, b], bends: [aa, ab, bb] };
}

const MAX_SURVEYS = 200;
const LONGEST_STEP = 2;

/** The error after a step is about its square. */
const LAST_STEP = 1e-8;

/** A step may lose this share of the height, since rounding can cost as much. */
const ROUNDING = 1e-10;

/** With less of a bend, rounding in the slopes would decide where the top is. */
const FLAT = 1e-10;

/** The top of the likelihood, from the placement [0, 1]. It throws unless that has been reached. */
export function climb(
  survey: (at: Placement) => Survey,
  move: (from: Placement, a: number, b: number) => Placement,
): Placement {
  let at: Placement = [0, 1];
  let here = survey(at);
  for (let i = 0, reach = LONGEST_STEP; i < MAX_SURVEYS; i++) {
    const { height, slopes, bends } = here;
    const [aa, ab, bb] = bends;
    const determinant = Math.max(aa * bb - ab * ab, FLAT);
    const a = (bb * slopes[0] - ab * slopes[1]) / determinant;
    const b = (aa * slopes[1] - ab * slopes[0]) / determinant;
    const length = Math.sqrt(a * a + b * b);
    if (length < LAST_STEP && determinant > FLAT) return move(at, a, b);
    const share = Math.min(reach / length, 1);
    const next = move(at, share * a, share * b);
    const there = survey(next);
    const isHigher = there.height >= height - ROUNDING * (1 + Math.abs(height));
    if (isHigher) [at, here] = [next, there];
    reach = isHigher ? LONGEST_STEP : (share * length) / 2;
  }
  throw new RangeError("the likelihood is too flat for its maximum to be found");
}
