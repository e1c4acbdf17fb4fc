import { rare } from "@ogive/core-domain";
import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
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
import { isValid } from "@ogive/dists-kumaraswamy-support/valid";
import { logRest } from "./rest.js";

function tailAt(x: number, a: number, b: number, tail: Tail): number {
  if (!isValid(a, b)) return NaN;
  if (!(x > 0 && x < 1)) return step(x, 1, tail);
  const logPower = a * log(x);
  return logPower < -700
    ? rare(fromLogHazard(logPower + log(b), tail))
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
export const cdf: Forms<[x: number, a: number, b: number]> = formsOf((x, a, b) =>
  tailAt(x, a, b, CDF),
);

/**
 * The probability of a value above `x`.
 *
 * @example
 * sf(0.25, 2, 3); // => ~0.824
 */
export const sf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, SF));

/**
 * The logarithm of `cdf`.
 *
 * @example
 * logcdf(0.25, 2, 3); // => ~-1.737
 */
export const logcdf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGCDF));

/**
 * The logarithm of `sf`.
 *
 * @example
 * logsf(0.25, 2, 3); // => ~-0.1936
 */
export const logsf: typeof cdf = formsOf((x, a, b) => tailAt(x, a, b, LOGSF));

export default cdf;
