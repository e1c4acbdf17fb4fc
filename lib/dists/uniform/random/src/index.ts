import { isValid } from "@ogive/dists-uniform-support";
import { filler } from "@ogive/random-filler";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { draw } from "./draw.js";
import { wasm } from "./kernel.generated.js";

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
export function random(a: number, b: number): number {
  return isValid(a, b) ? draw(sharedRng(), a, b) : NaN;
}
random.factory = samplerOf(isValid, draw, filler(wasm));

export default random;
