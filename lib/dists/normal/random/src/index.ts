import { isValid } from "@ogive/dists-normal-support/valid";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { drawNormal } from "./formula.js";

/**
 * A random draw of a normal variable, by the ziggurat method.
 *
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 3);
 * const seeded = () => random.factory(2, 3, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, sigma: number]> = drawsOf(isValid, drawNormal);

export default random;
