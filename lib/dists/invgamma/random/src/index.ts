import { scaledExp } from "@ogive/core-elementary";
import { isValid } from "@ogive/dists-invgamma-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaVariate, logGammaVariate } from "@ogive/random-variates";

function draw(rng: Rng, shape: number, scale: number): number {
  return shape < 1
    ? scaledExp(-logGammaVariate(rng, shape), scale)
    : scale / gammaVariate(rng, shape);
}

/**
 * A random draw of an inverse gamma variable, from a gamma draw.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(3, 2);
 * const seeded = () => random.factory(3, 2, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[shape: number, scale: number]> = drawsOf(isValid, draw);

export default random;
