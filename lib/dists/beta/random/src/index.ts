import { isValid } from "@ogive/dists-beta-support";
import { filler } from "@ogive/random-filler";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { draw } from "./draw.js";
import { wasm } from "./kernel.generated.js";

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
export function random(alpha: number, beta: number): number {
  return isValid(alpha, beta) ? draw(sharedRng(), alpha, beta) : NaN;
}
random.factory = samplerOf(isValid, draw, filler(wasm));

export default random;
