// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import type { Rng } from "@ogive/random-generator";

export function drawUniform(rng: Rng, a: number, b: number): number {
  return a + (b - a) * rng.uniform();
}
