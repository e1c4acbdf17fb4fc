import { PITCH } from "@ogive/core-strided/columns";
import type { Rng } from "@ogive/random-generator";
import { cubedNormal, normalVariate } from "@ogive/random-variates";
import { COLUMNS, RECIPE, STATE } from "../src/layout.js";
import { NORMAL, UNIFORM } from "../src/recipe.js";

function variate(rng: Rng, kind: f64): f64 {
  if (kind === UNIFORM) return rng.uniform();
  return kind === NORMAL ? normalVariate(rng) : cubedNormal(rng, kind);
}

/** Draws `count` rows, each with a variate in the first `width` columns. */
export function draw(count: i32, width: i32): void {
  const rng = changetype<Rng>(STATE);
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < width; k++) {
      store<f64>(PITCH * k + 8 * i, variate(rng, load<f64>(8 * k, RECIPE)), COLUMNS);
    }
  }
}
