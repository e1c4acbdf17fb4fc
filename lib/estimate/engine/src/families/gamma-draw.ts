// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { gammaVariate } from "@ogive/random-variates";

/**
 * Saved values rely on this draw to the last bit. It differs from the library's `gammaAtRate` only
 * where the variate of rate 1 underflows.
 */
export function drawGamma(rng: Rng, shape: number, rate: number): number {
  return shape === 0 ? 0 : gammaVariate(rng, shape) / rate;
}
