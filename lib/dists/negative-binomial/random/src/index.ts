import { quantile } from "@ogive/dists-negative-binomial-quantile";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";
import { poissonVariate } from "@ogive/dists-poisson-random/formula";
import type { Rng } from "@ogive/random-generator";
import { byInversion, drawsOf, type Random } from "@ogive/random-sampler";
import { gammaVariate } from "@ogive/random-variates";

function draw(rng: Rng, r: number, p: number): number {
  return poissonVariate(rng, (gammaVariate(rng, r) * (1 - p)) / p);
}

/**
 * A random draw of a negative binomial variable, as a Poisson count with a gamma mean.
 *
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(4, 0.4);
 * const seeded = () => random.factory(4, 0.4, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[r: number, p: number]> = drawsOf(
  isValid,
  draw,
  byInversion(quantile, (r, p) => (r * (1 - p)) / (p * p)),
);

export default random;
