// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly.
import { log } from "@ogive/core-elementary";
import type { Rng } from "@ogive/random-generator";
import { LAYERS } from "./coefficients.js";

/** A standard exponential variate. */
export function exponentialVariate(rng: Rng): number {
  return -log(rng.uniform());
}

/** A normal variate beyond `edge` (Marsaglia 1964). */
function beyond(rng: Rng, edge: number): number {
  while (true) {
    const excess = -Math.log(rng.uniform()) / edge;
    if (excess * excess <= -2 * Math.log(rng.uniform())) return edge + excess;
  }
}

/** Whether a random height in a layer, at x, is under the curve. */
function isUnderCurve(rng: Rng, x: number, inner: number, outer: number): boolean {
  const top = Math.exp(0.5 * (x * x - inner * inner));
  const bottom = Math.exp(0.5 * (x * x - outer * outer));
  return bottom + rng.uniform() * (top - bottom) < 1;
}

/** A standard normal variate, by Marsaglia and Tsang's ziggurat (2000). */
export function normalVariate(rng: Rng): number {
  while (true) {
    const u = rng.uniform();
    const layer = rng.spare & 255;
    const sign = 1 - ((rng.spare >> 7) & 2);
    const x = u * LAYERS[layer];
    if (x < LAYERS[layer + 1]) return sign * x;
    if (layer === 0) return sign * beyond(rng, LAYERS[1]);
    if (isUnderCurve(rng, x, LAYERS[layer + 1], LAYERS[layer])) return sign * x;
  }
}
