import { drawBeta } from "@ogive/dists-beta-random/formula";
import { isValid } from "@ogive/dists-noncentral-beta-support/valid";
import { poissonVariate } from "@ogive/dists-poisson-random/formula";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";

function draw(rng: Rng, alpha: number, beta: number, lambda: number): number {
  return drawBeta(rng, alpha + poissonVariate(rng, lambda / 2), beta);
}

/**
 * A random draw of a noncentral beta variable, as a beta draw with its first shape raised by a
 * Poisson draw.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 5, 4);
 * const seeded = () => random.factory(2, 5, 4, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[alpha: number, beta: number, lambda: number]> = drawsOf(isValid, draw);

export default random;
