import { isValid } from "@ogive/dists-exponential-support/valid";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { drawExponential } from "./formula.js";

/**
 * A random draw of an exponential variable, by inversion.
 *
 * @param rate - rate, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(2);
 * const seeded = () => random.factory(2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[rate: number]> = drawsOf(isValid, drawExponential);

export default random;
