import { powerAt } from "@ogive/dists-pert-support/shapes";
import { isValid } from "@ogive/dists-pert-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { oddsVariate } from "@ogive/random-variates";

function draw(rng: Rng, a: number, b: number, mode: number): number {
  const odds = oddsVariate(rng, 1 + powerAt(a, a, b, mode), 1 + powerAt(b, a, b, mode));
  return odds < 1 ? a + (b - a) * (odds / (1 + odds)) : b - (b - a) / (1 + odds);
}

/**
 * A random draw of a PERT variable, from two gamma variates.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(0, 10, 3);
 * const seeded = () => random.factory(0, 10, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number, mode: number]> = drawsOf(isValid, draw);

export default random;
