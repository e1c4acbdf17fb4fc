import { isValid } from "@ogive/dists-lognormal-support/valid";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { drawLognormal } from "./formula.js";

/**
 * A random draw of a lognormal variable, as the exponential of a normal draw.
 *
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(1, 0.5);
 * const seeded = () => random.factory(1, 0.5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[mu: number, sigma: number]> = drawsOf(isValid, drawLognormal);

export default random;
