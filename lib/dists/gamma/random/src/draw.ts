// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { gammaVariate } from "@ogive/random-variates";

/**
 * The estimation engine's draw, which saved values rely on to the last bit. It differs from
 * `gammaAtRate` only where the variate of rate 1 underflows.
 */
export function draw(rng: Rng, shape: number, rate: number): number {
  return shape === 0 ? 0 : gammaVariate(rng, shape) / rate;
}
