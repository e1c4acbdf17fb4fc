import { isValid } from "@ogive/dists-logistic-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { logit } from "@ogive/special-logit/formula";

function draw(rng: Rng, mu: number, s: number): number {
  return mu + s * logit(rng.uniform());
}

/**
 * A random draw of a logistic variable, by inversion.
 *
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(10, 2);
 * const seeded = () => random.factory(10, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, s: number]> = drawsOf(isValid, draw);

export default random;
