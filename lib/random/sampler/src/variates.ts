// Draws blocks of standard variates in WebAssembly.
import { MAX_VARIATES, PITCH, ROWS } from "@ogive/core-strided/columns";
import { loadShared } from "@ogive/core-strided/compiled";
import type { Rng } from "@ogive/random-generator";
import { wasm } from "./kernel.generated.js";
import { BASE, COLUMNS, RECIPE, STATE } from "./layout.js";

/** Takes from `rng` what `count` draws by `recipe` would, and gives a column for each kind. */
export type DrawVariates = (rng: Rng, recipe: number[], count: number) => Float64Array[];

function load(): DrawVariates | null {
  const compiled = loadShared<{ draw(count: number, width: number): void }>(wasm, BASE);
  if (!compiled) return null;
  const { buffer } = compiled.memory;
  const state = new Int32Array(buffer, STATE, 8);
  const kinds = new Float64Array(buffer, RECIPE, MAX_VARIATES);
  const columns = Array.from(kinds, (_, k) => new Float64Array(buffer, COLUMNS + k * PITCH, ROWS));
  return (rng, recipe, count) => {
    state.set(rng.words);
    kinds.set(recipe);
    compiled.draw(count, recipe.length);
    rng.words.set(state);
    return columns;
  };
}

let loaded: DrawVariates | null | undefined;

/** It is null where WebAssembly is missing or forbidden. */
export function variatesInBlocks(): DrawVariates | null {
  if (loaded === undefined) loaded = load();
  return loaded;
}
