// The logistic fit, which the log-logistic shares. Its log-likelihood is concave in a and b, where
// they take each standard value z to (1 + b) z − a (Pratt 1981).
import { exp, log } from "@ogive/core-elementary";
import type { Data } from "./data.js";
import { laplaceOf, type LocationScale, standardized, unstandardized } from "./location.js";
import { type LogLikelihood, logLikelihoodOf, maximize } from "./newton.js";

function evaluate(x: Float64Array, [location, scale]: LocationScale): LogLikelihood {
  let [value, a, b, aa, ab, bb] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < x.length; i++) {
    const z = (x[i] - location) / scale;
    const odds = exp(-Math.abs(z));
    const share = 1 / (1 + odds);
    const score = Math.sign(z) * (1 - odds) * share;
    const curvature = 2 * odds * share * share;
    value += 2 * log(share) - Math.abs(z);
    a += score;
    b += 1 - z * score;
    aa += curvature;
    ab -= z * curvature;
    bb += 1 + z * z * curvature;
  }
  return logLikelihoodOf(x.length, scale, [value, a, b, aa, ab, bb]);
}

function move([location, scale]: LocationScale, a: number, b: number): LocationScale {
  return [location + (scale * a) / (1 + b), scale / (1 + b)];
}

/** The scale of a logistic variable, over its mean distance from the median. */
const SCALE_PER_DISTANCE = 1 / (2 * Math.LN2);

export function logisticOf(data: Data): LocationScale {
  const [median, distance] = laplaceOf(data);
  const unit = distance * SCALE_PER_DISTANCE;
  const z = standardized(data.x, median, unit);
  const maximum = maximize((at) => evaluate(z, at), move);
  return unstandardized(maximum, median, unit);
}
