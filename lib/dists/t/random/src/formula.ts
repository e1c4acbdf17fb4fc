import { rare } from "@ogive/core-domain";
import { exp, log, scaledExp } from "@ogive/core-elementary";
import { studentShape } from "@ogive/core-student/shape";
import type { Rng } from "@ogive/random-generator";
import { gammaVariate, logGammaVariate } from "@ogive/random-variates";

/** `z` over the root of a chi-square variate that is divided by its degrees of freedom. */
export function studentized(rng: Rng, z: number, v: number): number {
  const shape = studentShape(v);
  if (shape >= 1) return z * Math.sqrt(shape / gammaVariate(rng, shape));
  const exponent = (log(shape) - logGammaVariate(rng, shape)) / 2;
  return exponent < 708 ? z * exp(exponent) : rare(Math.sign(z) * scaledExp(exponent, Math.abs(z)));
}
