import { halve } from "@ogive/core-domain";
import { exp, expm1, log, scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-studentized-range-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { logGammaVariate } from "@ogive/random-variates";
import { invnorm } from "@ogive/special-invnorm/formula";

function draw(rng: Rng, r: number, v: number): number {
  const logBelowTop = log(rng.uniform()) / r;
  const belowBottom = exp(logBelowTop) * -expm1(log(rng.uniform()) / (r - 1));
  const range = -invnorm(-expm1(logBelowTop)) - invnorm(belowBottom);
  const shape = halve(Math.min(v, 1e30));
  return scaledExp((log(shape) - logGammaVariate(rng, shape)) / 2, Math.max(range, 0));
}

/**
 * A random draw of a studentized range variable, from the greatest of the normal values, and then
 * the least given that.
 *
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 10);
 * const seeded = () => random.factory(3, 10, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[r: number, v: number]> = drawsOf(isValid, draw);

export default random;
