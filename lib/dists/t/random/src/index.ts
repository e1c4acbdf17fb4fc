import { rare } from "@ogive/core-domain";
import { exp, log, scaledExp } from "@ogive/core-elementary";
import { shapeOf } from "@ogive/dists-t-support/shape";
import { isValid } from "@ogive/dists-t-support/valid";
import type { Rng } from "@ogive/random-generator";
import { drawsOf, type Random } from "@ogive/random-sampler";
import { gammaVariate, logGammaVariate, normalVariate } from "@ogive/random-variates";

function draw(rng: Rng, v: number): number {
  const shape = shapeOf(v);
  const z = normalVariate(rng);
  if (shape >= 1) return z * Math.sqrt(shape / gammaVariate(rng, shape));
  const exponent = (log(shape) - logGammaVariate(rng, shape)) / 2;
  return exponent < 708 ? z * exp(exponent) : rare(Math.sign(z) * scaledExp(exponent, Math.abs(z)));
}

/**
 * A random draw of a Student's t variable, as a normal draw over the root of a gamma draw.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the draw, or NaN where a parameter is out of range
 * @example
 * random(5);
 * const seeded = () => random.factory(5, { seed: 1 });
 * seeded()() === seeded()(); // => true
 * seeded().fill(new Float64Array(3)).length; // => 3
 */
export const random: Random<[v: number]> = drawsOf(isValid, draw);

export default random;
