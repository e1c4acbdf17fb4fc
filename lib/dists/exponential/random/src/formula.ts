// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { exponentialVariate } from "@ogive/random-variates";

export function drawExponential(rng: Rng, rate: number): number {
  return exponentialVariate(rng) / rate;
}
