// Compiled both to JavaScript and, as AssemblyScript, to WebAssembly. Each loop covers one block.
// They are many and small, since that is what an engine compiles soonest and best.
import { drawBeta } from "@ogive/dists-beta-random/formula";
import { drawExponential } from "@ogive/dists-exponential-random/formula";
import { drawGamma } from "../../families/gamma-draw.js";
import { drawNormal } from "@ogive/dists-normal-random/formula";
import { drawUniform } from "@ogive/dists-uniform-random/formula";
import { GUIDE_BITS, MAX_SQUARED } from "./layout.js";
import type { int } from "./machine.js";
import {
  bit,
  constants,
  cuts,
  first,
  guide,
  last,
  links,
  lowestBit,
  mixed,
  output,
  places,
  results,
  rngAt,
  second,
  settle,
  toInt,
  words,
} from "./machine.js";

export { deviations, hashBits, hashStates, jointSums } from "./machine.js";

// Draws, from the states of `hashStates`. A stride of 0 repeats the parameters.

export function normal(count: int, stride: int): void {
  for (let i = 0; i < count; i++)
    output[i] = drawNormal(rngAt(i), first[i * stride], second[i * stride]);
}

export function uniform(count: int, stride: int): void {
  for (let i = 0; i < count; i++)
    output[i] = drawUniform(rngAt(i), first[i * stride], second[i * stride]);
}

export function beta(count: int, stride: int): void {
  for (let i = 0; i < count; i++)
    output[i] = drawBeta(rngAt(i), first[i * stride], second[i * stride]);
}

export function gamma(count: int, stride: int): void {
  for (let i = 0; i < count; i++)
    output[i] = drawGamma(rngAt(i), first[i * stride], second[i * stride]);
}

export function exponential(count: int, stride: int): void {
  for (let i = 0; i < count; i++) output[i] = drawExponential(rngAt(i), first[i * stride]);
}

// Arithmetic.

export function add(count: int): void {
  for (let i = 0; i < count; i++) output[i] = first[i] + second[i];
}

export function subtract(count: int): void {
  for (let i = 0; i < count; i++) output[i] = first[i] - second[i];
}

export function multiply(count: int): void {
  for (let i = 0; i < count; i++) output[i] = first[i] * second[i];
}

export function divide(count: int): void {
  for (let i = 0; i < count; i++) output[i] = first[i] / second[i];
}

export function minimum(count: int): void {
  for (let i = 0; i < count; i++) output[i] = Math.min(first[i], second[i]);
}

export function maximum(count: int): void {
  for (let i = 0; i < count; i++) output[i] = Math.max(first[i], second[i]);
}

/**
 * Raises `first` to `second`, where `output` has e^(second · ln first) already. A whole power is taken
 * by squaring instead, which is exact for small numbers. The result counts the NaNs that are left.
 */
export function wholePowers(count: int): int {
  let unsettled = 0;
  for (let i = 0; i < count; i++) {
    const n = toInt(second[i]);
    if (n === second[i] && n >= -MAX_SQUARED && n <= MAX_SQUARED) {
      let result: number = 1;
      let square = first[i];
      for (let bits = n < 0 ? -n : n; bits > 0; bits >>= 1) {
        if (bits & 1) result *= square;
        square *= square;
      }
      output[i] = n < 0 ? 1 / result : result;
    } else unsettled += bit(output[i] !== output[i]);
  }
  return unsettled;
}

// Mixtures.

/**
 * Turns the words of `hashBits` into parts, and writes each part's constant. The samples that their top
 * bits do not settle are threaded into a list for each part, from `last` through `links`.
 */
export function choose(count: int): void {
  for (let start = 0; start < count; start += 32) {
    for (let open = settle(start); open !== 0; open &= open - 1) {
      const i = start + lowestBit(open);
      if (i >= count) break;
      const word = words[i];
      let part = guide[word >> (31 - GUIDE_BITS)];
      while (word > cuts[part]) part++;
      mixed[i] = constants[part];
      links[i] = last[part];
      last[part] = i;
    }
  }
}

/** Lists in `places` the samples that chose a part, and counts them. */
export function gather(part: int): int {
  let count = 0;
  for (let i = last[part]; i >= 0; i = links[i]) places[count++] = i;
  return count;
}

/** Puts the draws in `output` in their places. */
export function scatter(count: int): void {
  for (let i = 0; i < count; i++) mixed[places[i]] = output[i];
}

/** Takes the samples that chose a part from `first`. */
export function pick(part: int): void {
  for (let i = last[part]; i >= 0; i = links[i]) mixed[i] = first[i];
}

// Summaries of `first`.

/** Moves the values from `low` to `high` to `output` and counts them. The result counts those below. */
export function narrow(count: int, low: number, high: number): int {
  let below = 0;
  let kept = 0;
  for (let i = 0; i < count; i++) {
    const x = first[i];
    below += bit(low > x);
    output[kept] = x;
    kept += bit(x >= low) & bit(high >= x);
  }
  results[0] = below;
  return kept;
}
