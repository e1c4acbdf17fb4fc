import { log } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import {
  CDF,
  fromHazard,
  fromLogHazard,
  LOGCDF,
  LOGSF,
  SF,
  step,
  type Tail,
} from "@ogive/core-tails";
import { isValid } from "@ogive/dists-kumaraswamy-support";
import { logRest } from "./rest.js";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > 0 && x < 1)) return step(x, 1, tail);
  const logPower = a * log(x);
  return logPower < -700
    ? fromLogHazard(logPower + log(b), tail)
    : fromHazard(b, -logRest(x, a), tail);
}

/**
 * The probability that a Kumaraswamy variable is at most `x`: 1 − (1 − xᵃ)ᵇ.
 *
 * @param x - value
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * cdf(0.25, 2, 3); // => ~0.176
 * cdf.factory(2, 3)(0.25); // => ~0.176
 */
export function cdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, CDF);
}
cdf.factory = factoryOf(cdf);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0.25, 2, 3); // => ~0.824
 */
export function sf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, SF);
}
sf.factory = factoryOf(sf);

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.25, 2, 3); // => ~-1.737
 */
export function logcdf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGCDF);
}
logcdf.factory = factoryOf(logcdf);

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.25, 2, 3); // => ~-0.1936
 */
export function logsf(x: number, a: number, b: number): number {
  return tailAt(x, a, b, LOGSF);
}
logsf.factory = factoryOf(logsf);

export default cdf;
