import { isValid } from "@ogive/dists-noncentral-chisquare-support/valid";
import { poissonVariate } from "@ogive/dists-poisson-random/formula";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaAtRate } from "@ogive/random-variates/scaled";

function draw(rng: Rng, k: number, lambda: number): number {
  return gammaAtRate(rng, k / 2 + poissonVariate(rng, lambda / 2), 0.5);
}

/**
 * A random draw of a noncentral chi-square variable, as a chi-square draw with degrees of freedom
 * raised by a Poisson draw.
 *
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(4, 3);
 * const seeded = () => random.factory(4, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[k: number, lambda: number]> = drawsOf(isValid, draw);

export default random;
