import { isCount } from "@ogive/core-domain";
import { pickOptions, unlessIndex } from "@ogive/core-domain/lenient";
import { lift, type Operand, type Value } from "../graph/value.js";
import { jointStreams } from "./clashes.js";
import { type Columns, plan, type Reader } from "./plan.js";
import type { Streams } from "./streams.js";

/** The most samples in one run. */
export const MAX_SAMPLES: number = 4e9;

/** The most samples that `samples` returns in one array. */
const MAX_ARRAY = 1e8;

export const DEFAULT_SEED = 1;

export function checkCount(name: string, count: number, least: number, most: number): void {
  if (!(isCount(count) && count >= least && count <= most)) {
    const limit = most.toLocaleString("en-US");
    throw new RangeError(`${name} must be a whole number from ${least} to ${limit}, not ${count}`);
  }
}

/** Copies a value's samples into a column, which begins at the index `start`. */
export function filler(value: Value, column: Float64Array, start: number = 0): Reader {
  return { args: [value], read: ([block], at) => column.set(block, at - start) };
}

/** Hands the first `count` samples to the readers, in one pass over their graph. */
export function pass(readers: Reader[], streams: Streams, count: number, known?: Columns): void {
  if (readers.length > 0) plan(readers, streams, known, count)({ start: 0, count, round: 0 });
}

/** The `count` samples of a value from the index `start`. */
export function columnOf(
  value: Value,
  streams: Streams,
  start: number,
  count: number,
  known?: Columns,
): Float64Array {
  const column = new Float64Array(count);
  plan([filler(value, column, start)], streams, known, count)({ start, count, round: 0 });
  return column;
}

/**
 * Draws samples of a value. With one seed, the i-th samples of all values come from the same draws
 * of their sources. The cost is that of `count` draws, wherever they start.
 *
 * @param value - what to sample
 * @param count - how many, at most 100,000,000
 * @param options - `seed`, 1 by default, and `start`, the index of the first sample
 * @example
 * const x = model().to(1, 10);
 * samples(add(x, 1), 3)[2] === samples(x, 1, { start: 2 })[0] + 1; // => true
 */
export function samples(
  value: Operand,
  count: number,
  options: { seed?: number; start?: number } = {},
): Float64Array {
  const { seed = DEFAULT_SEED, start = 0 } = pickOptions(unlessIndex(options), ["seed", "start"]);
  checkCount("count", count, 0, MAX_ARRAY);
  checkCount("start", start, 0, MAX_SAMPLES);
  const root = lift(value);
  return columnOf(root, jointStreams(seed, [root]), start, count);
}
