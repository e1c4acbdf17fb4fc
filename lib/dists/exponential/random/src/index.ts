import { isValid } from "@ogive/dists-exponential-support";
import { filler } from "@ogive/random-filler";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { draw } from "./draw.js";
import { wasm } from "./kernel.generated.js";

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
export function random(rate: number): number {
  return isValid(rate) ? draw(sharedRng(), rate) : NaN;
}
random.factory = samplerOf(isValid, draw, filler(wasm));

export default random;
