import { isValid } from "@ogive/dists-gamma-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaAtRate } from "@ogive/random-variates/scaled";

function draw(rng: Rng, shape: number, rate: number): number {
  return gammaAtRate(rng, shape, rate);
}

/**
 * A random draw of a gamma variable, by Marsaglia and Tsang's method.
 *
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 1.5);
 * const seeded = () => random.factory(3, 1.5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[shape: number, rate: number]> = drawsOf(isValid, draw);

export default random;
