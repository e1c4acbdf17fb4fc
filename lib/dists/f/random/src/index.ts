import { isValid } from "@ogive/dists-f-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { varianceRatio } from "@ogive/random-variates/scaled";

function draw(rng: Rng, d1: number, d2: number): number {
  return varianceRatio(rng, d1, d2);
}

/**
 * A random draw of an F variable, as a ratio of gamma draws.
 *
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(4, 7);
 * const seeded = () => random.factory(4, 7, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[d1: number, d2: number]> = drawsOf(isValid, draw);

export default random;
