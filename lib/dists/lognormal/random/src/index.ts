import { isValid } from "@ogive/dists-lognormal-support";
import { filler } from "@ogive/random-filler";
import { samplerOf, sharedRng } from "@ogive/random-sampler";
import { draw } from "./draw.js";
import { wasm } from "./kernel.generated.js";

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
export function random(mu: number, sigma: number): number {
  return isValid(mu, sigma) ? draw(sharedRng(), mu, sigma) : NaN;
}
random.factory = samplerOf(isValid, draw, filler(wasm));

export default random;
