// Four ways to draw indices: with equal or given chances, and with or without replacement.
import { log } from "@ogive/core-elementary";
import { indexBelow, type Uniform } from "@ogive/random-sampler/permute";
import { select } from "@ogive/core-order/select";

/** Gives one index for each call. */
export type Picker = (uniform: Uniform) => number;

/** Fisher and Yates's first steps, which store only what has moved, so `n` costs no time. */
export function distinctPicker(n: number): Picker {
  const moved: number[] = [];
  let taken = 0;
  return (uniform) => {
    const place = taken + indexBelow(n - taken, uniform);
    const index = moved[place] ?? place;
    moved[place] = moved[taken] ?? taken;
    taken++;
    return index;
  };
}

/**
 * Walker's alias method, with Vose's (1991) table. Each of n equal slots keeps a share for its own
 * index and gives the rest to one other, so a draw takes two uniform numbers, whatever n is.
 */
export function weightedPicker(weights: Float64Array): Picker {
  const n = weights.length;
  const most = weights.reduce((a, b) => Math.max(a, b));
  const total = weights.reduce((sum, weight) => sum + weight / most, 0);
  const kept = weights.map((weight) => (weight / most) * (n / total));
  // A slot that rounding leaves short gives the rest to the likeliest index, never to one of no weight.
  const other = new Uint32Array(n).fill(weights.indexOf(most));
  const [short, full]: number[][] = [[], []];
  kept.forEach((share, i) => (share < 1 ? short : full).push(i));
  while (short.length > 0 && full.length > 0) {
    const [slot, filler] = [short.pop(), full.pop()] as number[];
    other[slot] = filler;
    kept[filler] = kept[filler] - 1 + kept[slot];
    (kept[filler] < 1 ? short : full).push(filler);
  }
  return (uniform) => {
    const slot = indexBelow(n, uniform);
    return uniform() < kept[slot] ? slot : other[slot];
  };
}

/**
 * Each index arrives after an exponential wait with its weight as the rate, and the first `size`
 * are taken in order. That is the law of one draw after another (Efraimidis and Spirakis 2006).
 */
export function firstArrivals(weights: Float64Array, size: number, uniform: Uniform): number[] {
  const logWaits = weights.map((weight) => log(-log(uniform())) - log(weight));
  const ordered = logWaits.slice();
  if (size > 0) select(ordered, 0, ordered.length, size - 1);
  const first = Array.from(weights.keys()).filter((i) => logWaits[i] <= ordered[size - 1]);
  return first.sort((i, j) => logWaits[i] - logWaits[j]).slice(0, size);
}
