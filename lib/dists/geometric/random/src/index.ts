import { log1p } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-geometric-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { exponentialVariate } from "@ogive/random-variates";

function draw(rng: Rng, p: number): number {
  return Math.floor(exponentialVariate(rng) / -log1p(-p));
}

/**
 * A random draw of a geometric variable, by inversion.
 *
 * @param p - probability of success, in (0, 1]
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0.3);
 * const seeded = () => random.factory(0.3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[p: number]> = drawsOf(isValid, draw);

export default random;
