// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { gammaVariate } from "@ogive/random-variates";

export function draw(rng: Rng, shape: number, rate: number): number {
  return shape === 0 ? 0 : gammaVariate(rng, shape) / rate;
}
