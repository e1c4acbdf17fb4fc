import { isValid } from "@ogive/dists-beta-support/valid";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { drawBeta } from "./formula.js";

/**
 * A random draw of a beta variable, from two gamma variates.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 3);
 * const seeded = () => random.factory(2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[alpha: number, beta: number]> = drawsOf(isValid, drawBeta);

export default random;
