// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";
import { oddsVariate } from "@ogive/random-variates";

export function drawBeta(rng: Rng, alpha: number, beta: number): number {
  const odds = oddsVariate(rng, alpha, beta);
  return odds < 1e300 ? odds / (1 + odds) : 1;
}
