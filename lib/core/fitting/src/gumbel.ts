// The Gumbel fit, which the Weibull and the generalized extreme value fits also come down to.
import { meanOf } from "@ogive/core-accumulate/totals";
import { exp, log } from "@ogive/core-elementary";
import { rootNear } from "@ogive/core-roots/bracket";
import type { Data } from "./data.js";
import { largestMagnitude, type LocationScale, standardized, unstandardized } from "./location.js";

/**
 * For values whose least is 0. With the weights e^(−z / scale), the scale is the mean less the
 * weighted mean, and the location makes the weights average 1.
 */
export function gumbelFromZero(z: Float64Array): LocationScale {
  const mean = meanOf(z);
  const weights = new Float64Array(z.length);
  const products = new Float64Array(z.length);
  function meanWeight(scale: number): number {
    for (let i = 0; i < z.length; i++) {
      weights[i] = exp(-z[i] / scale);
      products[i] = weights[i] * z[i];
    }
    return meanOf(weights);
  }
  function score(scale: number): number {
    const weight = meanWeight(scale);
    return mean - meanOf(products) / weight - scale;
  }
  // The least of n standard Gumbel values is about ln ln n below their mode.
  const scale = rootNear(score, mean / (0.6 + log(1 + log(z.length))));
  return [-scale * log(meanWeight(scale)), scale];
}

/** The fit of the law of maxima, or of its mirror image for minima. */
export function gumbelOf(data: Data, ofMinima = false): LocationScale {
  const [origin, unit] = ofMinima
    ? [data.most, -largestMagnitude(data)]
    : [data.least, largestMagnitude(data)];
  const [location, scale] = unstandardized(
    gumbelFromZero(standardized(data.x, origin, unit)),
    origin,
    unit,
  );
  return [location, Math.abs(scale)];
}
