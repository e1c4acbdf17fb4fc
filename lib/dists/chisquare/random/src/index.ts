import { isValid } from "@ogive/dists-chisquare-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaAtRate } from "@ogive/random-variates/scaled";

function draw(rng: Rng, k: number): number {
  return gammaAtRate(rng, k / 2, 0.5);
}

/**
 * A random draw of a chi-square variable, from a gamma draw.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(5);
 * const seeded = () => random.factory(5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[k: number]> = drawsOf(isValid, draw);

export default random;
