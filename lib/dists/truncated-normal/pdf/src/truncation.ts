import { densityOf } from "@ogive/core-density";
import { clamp } from "@ogive/core-domain";
import { SQRT_2PI, TINY } from "@ogive/core-elementary";
import { scaledMass } from "@ogive/special-normcdf/formula";

/**
 * A normal curve between two bounds, with all heights relative to the greatest between them. So an
 * interval that is far out in a tail, or very narrow, keeps its digits.
 */
export interface Truncation {
  mu: number;
  sigma: number;
  /** The point between the bounds that is nearest to the mean. */
  mode: number;
  /** The area under the scaled curve, over σ √(2π). */
  total: number;
  /** How many deviations lie between two points. */
  span(x: number, y: number): number;
  /** How far the logarithm of the density at `x` is below its greatest value. */
  deviance(x: number): number;
  /** The mass between `low` and `high`, relative to the greatest height between those two. */
  mass(low: number, high: number): number;
  density(x: number, inLogs: boolean): number;
}

export function truncationOf(a: number, b: number, mu: number, deviation: number): Truncation {
  const mode = clamp(mu, a, b);
  // Past these limits the law is flat or a spike already, and ratios to sigma would be lost.
  const sigma = Math.max(Math.min(deviation, (b - a) / TINY), Math.abs(mode * TINY - mu * TINY));
  const span: Truncation["span"] = (x, y) => {
    const distance = Math.abs(x - y);
    return distance < Infinity ? distance / sigma : 2 * (Math.abs(x / 2 - y / 2) / sigma);
  };
  const deviance: Truncation["deviance"] = (x) =>
    span(x, mode) * (span(mode, mu) + span(x, mode) / 2);
  const mass: Truncation["mass"] = (low, high) => {
    const straddles = low < mu && mu < high;
    const first = scaledMass(span(clamp(mu, low, high), mu), span(low, straddles ? mu : high));
    return straddles ? first + scaledMass(0, span(mu, high)) : first;
  };
  const total = Math.max(mass(a, b), Number.MIN_VALUE);
  const density: Truncation["density"] = (x, inLogs) =>
    densityOf(-deviance(x), 1 / SQRT_2PI / total, sigma, inLogs);
  return { mu, sigma, mode, total, span, deviance, mass, density };
}
