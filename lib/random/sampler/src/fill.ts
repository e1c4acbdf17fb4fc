// The two fast ways to fill an array. Each gives what single draws would.
import type { ArrayForms, NumberArray } from "@ogive/core-strided";
import {
  FIRST_ARGUMENT,
  FIRST_KIND,
  FIRST_VARIATE,
  MAX_VARIATES,
  RESULT,
  ROWS,
} from "@ogive/core-strided/columns";
import { copy } from "@ogive/core-strided/copy";
import { column, type Kernel, type Run } from "@ogive/core-strided/kernel";
import type { Rng } from "@ogive/random-generator";
import { UNIFORM } from "./recipe.js";
import { variatesInBlocks } from "./variates.js";

/** Fills an array faster than a loop can, or returns false. */
export type Filler = (rng: Rng, params: number[], array: NumberArray) => boolean;

const SLOTS = Array.from({ length: MAX_VARIATES }, (_, k) => k);

/** Gives the kernel its parameters. A trial run tells the kind of each variate, or 0 for none. */
function kindsFor(run: Run, params: number[]): number[] {
  params.forEach((param, i) => column(FIRST_ARGUMENT + 1 + i).fill(param, 0, 2));
  for (const k of SLOTS) {
    column(FIRST_KIND + k)[0] = 0;
    column(FIRST_VARIATE + k).fill(0.5, 0, 2);
  }
  run(1, false);
  return SLOTS.map((k) => column(FIRST_KIND + k)[0]);
}

/** Fills by the kernel that was derived from `draw`. */
export function byKernel(kernel: Kernel, draw: (rng: Rng, ...params: number[]) => number): Filler {
  return (rng, params, array) => {
    const run = kernel();
    const drawVariates = run && variatesInBlocks();
    if (!drawVariates) return false;
    const kinds = kindsFor(run, params);
    const slots = SLOTS.filter((k) => kinds[k] !== 0);
    const recipe = slots.map((k) => kinds[k]);
    const output = column(RESULT);
    const before = rng.words.slice();
    for (let done = 0; done < array.length; done += ROWS) {
      const count = Math.min(ROWS, array.length - done);
      before.set(rng.words);
      const variates = drawVariates(rng, recipe, count);
      slots.forEach((k, i) => column(FIRST_VARIATE + k).set(variates[i]));
      // A rare draw may take other variates than the recipe's, so all after it are drawn singly.
      const firstRare = run(count, false) ? output.findIndex(Number.isNaN) : -1;
      if (firstRare >= 0 && firstRare < count) {
        rng.words.set(before);
        drawVariates(rng, recipe, firstRare);
        for (let i = firstRare; i < count; i++) output[i] = draw(rng, ...params);
      }
      copy(count, output, 1, 0, array, 1, done);
    }
    return true;
  };
}

/** Fills with the quantiles of uniform numbers. */
export function byQuantile({ ndarray }: ArrayForms): Filler {
  return (rng, _params, array) => {
    const drawVariates = variatesInBlocks();
    if (!drawVariates) return false;
    for (let done = 0; done < array.length; done += ROWS) {
      const count = Math.min(ROWS, array.length - done);
      ndarray(count, drawVariates(rng, [UNIFORM], count)[0], 1, 0, array, 1, done);
    }
    return true;
  };
}
