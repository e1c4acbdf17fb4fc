import type { Rng } from "@ogive/random-generator";
import { draw as single } from "../src/draw.js";

export function draw(rng: Rng, rate: f64, _unused: f64): f64 {
  return single(rng, rate);
}
