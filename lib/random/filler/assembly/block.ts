// The entry point of every compiled sampler. The build points "kernel" at its assembly/sampler.ts.
import { INPUT, OUTPUT } from "@ogive/core-simd/layout";
import type { Rng } from "@ogive/random-generator";
import { draw } from "kernel";

export function run(count: i32, a: f64, b: f64): void {
  const rng = changetype<Rng>(INPUT);
  for (let i = 0; i < count; i++) store<f64>(8 * i, draw(rng, a, b), OUTPUT);
}
