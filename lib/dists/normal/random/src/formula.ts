// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { normalVariate } from "@ogive/random-variates";

export function drawNormal(rng: Rng, mu: number, sigma: number): number {
  return mu + sigma * normalVariate(rng);
}
