import { inverseHazard } from "@ogive/dists-gompertz-support/hazard";
import { isValid } from "@ogive/dists-gompertz-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, shape: number, rate: number): number {
  return inverseHazard(exponentialVariate(rng), shape, rate);
}

/**
 * A random draw of a Gompertz variable, by inversion.
 *
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0.2, 2);
 * const seeded = () => random.factory(0.2, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[shape: number, rate: number]> = drawsOf(isValid, draw);

export default random;
