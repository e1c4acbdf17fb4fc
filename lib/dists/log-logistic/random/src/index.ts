import { scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-log-logistic-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { logit } from "@ogive/special-logit/formula";

function draw(rng: Rng, shape: number, scale: number): number {
  return scaledExp(logit(rng.uniform()) / shape, scale);
}

/**
 * A random draw of a log-logistic variable, by inversion.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(6, 2);
 * const seeded = () => random.factory(6, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[shape: number, scale: number]> = drawsOf(isValid, draw);

export default random;
