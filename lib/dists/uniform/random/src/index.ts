import { isValid } from "@ogive/dists-uniform-support/valid";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { drawUniform } from "./formula.js";

/**
 * A random draw of a uniform variable, from 53 random bits.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2, 6);
 * const seeded = () => random.factory(2, 6, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[a: number, b: number]> = drawsOf(isValid, drawUniform);

export default random;
