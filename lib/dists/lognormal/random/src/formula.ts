import { exp } from "@ogive/core-elementary";
import type { Rng } from "@ogive/random-generator";
import { normalVariate } from "@ogive/random-variates";

export function drawLognormal(rng: Rng, mu: number, sigma: number): number {
  return exp(mu + sigma * normalVariate(rng));
}
