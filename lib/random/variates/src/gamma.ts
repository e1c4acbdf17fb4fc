// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import { exp, log } from "@ogive/core-elementary";
import type { Rng } from "@ogive/random-generator";
import { normalVariate } from "./normal.js";

/** A gamma variate of shape 1 or more (Marsaglia and Tsang 2000). */
export function cubedNormal(rng: Rng, shape: number): number {
  const d = shape - 1 / 3;
  const c = 1 / (3 * Math.sqrt(d));
  while (true) {
    const t = c * normalVariate(rng);
    const u = rng.uniform();
    // Their test is written in t, so that a large shape does not cancel. The squeeze before it
    // bounds the series of ln(1 + t) by its fourth term, and passes nearly all that the test would.
    if (
      (1 - u) * (1 + 0.5 * (t - Math.abs(t))) > 0.75 * d * (t * t) * (t * t) ||
      Math.log(u) < 3 * (d * (Math.log1p(t) - t * (1 - t * (0.5 - t / 3))))
    ) {
      return d * (1 + t) * (1 + t) * (1 + t);
    }
  }
}

// A variate of shape a < 1 is one of shape a + 1 times U^(1/a). That is the boost, and these
// two give its parts.

export function boostedGamma(rng: Rng, shape: number): number {
  return cubedNormal(rng, shape < 1 ? shape + 1 : shape);
}

export function logBoostUniform(rng: Rng, shape: number): number {
  return shape < 1 ? log(rng.uniform()) : 0;
}

/** A gamma variate of rate 1. */
export function gammaVariate(rng: Rng, shape: number): number {
  const x = boostedGamma(rng, shape);
  return shape < 1 ? x * exp(logBoostUniform(rng, shape) / shape) : x;
}

/** The logarithm of a gamma variate, for small shapes whose variates underflow. */
export function logGammaVariate(rng: Rng, shape: number): number {
  return log(boostedGamma(rng, shape)) + logBoostUniform(rng, shape) / shape;
}

/** The logarithm of the ratio of two variates, given that of their boosted variates. */
export function logGammaVariateRatio(rng: Rng, ratio: number, a: number, b: number): number {
  // Scaling by the lesser shape avoids ∞ − ∞.
  const least = Math.min(a, b);
  const exponent = logBoostUniform(rng, a) * (least / a) - logBoostUniform(rng, b) * (least / b);
  return log(ratio) + exponent / least;
}

/** The ratio of two gamma variates, which is the odds of a beta variate. */
export function oddsVariate(rng: Rng, a: number, b: number): number {
  const ratio = boostedGamma(rng, a) / boostedGamma(rng, b);
  return a >= 1 && b >= 1 ? ratio : exp(logGammaVariateRatio(rng, ratio, a, b));
}
