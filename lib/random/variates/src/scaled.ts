// With a small shape, a variate may leave the range of doubles though its scaled value does not.
// So these take the scale, and apply it to the logarithm where they must.
import { halve, rare } from "@ogive/core-domain";
import { exp, logRatio } from "@ogive/core-elementary";
import type { Rng } from "@ogive/random-generator";
import { boostedGamma, logBoostUniform, logGammaVariateRatio } from "./gamma.js";

/** The exponential of a number up to this size has all its digits. */
const MAX_EXPONENT = 708;

/** A gamma variate over `rate`. */
export function gammaAtRate(rng: Rng, shape: number, rate: number): number {
  if (shape === 0) return 0;
  const x = boostedGamma(rng, shape);
  if (shape >= 1) return x / rate;
  const exponent = logBoostUniform(rng, shape) / shape;
  if (exponent > -MAX_EXPONENT) return (x * exp(exponent)) / rate;
  return rare(exp(exponent + logRatio(x, rate)));
}

/** The ratio of two chi-square variates, each over its degrees of freedom. */
export function varianceRatio(rng: Rng, d1: number, d2: number): number {
  const [a, b] = [halve(d1), halve(d2)];
  const ratio = boostedGamma(rng, a) / boostedGamma(rng, b);
  if (a >= 1 && b >= 1) return (ratio / d1) * d2;
  const logOdds = logGammaVariateRatio(rng, ratio, a, b);
  const x = (exp(logOdds) / d1) * d2;
  return logOdds > -MAX_EXPONENT && x < Infinity ? x : rare(exp(logOdds + logRatio(d2, d1)));
}
