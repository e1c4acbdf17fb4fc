// The logistic fit, which the log-logistic shares. Its log-likelihood is concave in a and b, where
// they take each standard value z to (1 + b) z − a (Pratt 1981).
import { exp, log } from "@ogive/core-elementary";
import type { Data } from "./data.js";
import { laplaceOf, measured, type Placement, restored } from "./location.js";
import { climb, type Survey, surveyOf } from "./newton.js";

function survey(x: Float64Array, [location, scale]: Placement): Survey {
  let [height, a, b, aa, ab, bb] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const z = (x[i] - location) / scale;
    const odds = exp(-Math.abs(z));
    const share = 1 / (1 + odds);
    const pull = Math.sign(z) * (1 - odds) * share;
    const bend = 2 * odds * share * share;
    height += 2 * log(share) - Math.abs(z);
    a += pull;
    b += 1 - z * pull;
    aa += bend;
    ab -= z * bend;
    bb += 1 + z * z * bend;
  }
  return surveyOf(x.length, scale, [height, a, b, aa, ab, bb]);
}

function move([location, scale]: Placement, a: number, b: number): Placement {
  return [location + (scale * a) / (1 + b), scale / (1 + b)];
}

/** The scale of a logistic variable, over its mean distance from the median. */
const SCALE_PER_DISTANCE = 1 / (2 * Math.LN2);

export function logisticOf(data: Data): Placement {
  const [median, distance] = laplaceOf(data);
  const unit = distance * SCALE_PER_DISTANCE;
  const z = measured(data.x, median, unit);
  const top = climb((at) => survey(z, at), move);
  return restored(top, median, unit);
}
