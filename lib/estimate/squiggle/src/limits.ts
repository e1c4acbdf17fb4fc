import { LimitError } from "./errors.js";
import { roomInHeap } from "./heap.js";

/** What a model may not pass. Each is far above what real models need. */
export const LIMITS = {
  /** The default for a run's time. */
  seconds: 20,
  /** The names, numbers, strings and symbols in one file. */
  tokens: 1_000_000,
  /** Brackets, blocks and conditionals inside one another. */
  nesting: 400,
  /** Calls inside one another. */
  calls: 1000,
  /** Imports inside one another. */
  imports: 100,
  /** The items of a list, the keys of a dict, or the characters of a string. */
  length: 10_000_000,
  /** The values that a model holds at once, in 8-byte words. A small heap lowers it. */
  memory: 100_000_000,
  /** The items in a value that is written out. */
  printed: 2_000_000,
  /** Lists and dicts inside one another, in a value that is written out. */
  printedDepth: 500,
  /** The warnings that are kept. Later ones are dropped. */
  warnings: 100,
} as const;

export function pastLimit(limit: number, of: string): LimitError {
  return new LimitError(`the model is past the limit of ${limit.toLocaleString("en-US")} ${of}`);
}

/** Any heap holds this many words. Most models stay below, and so never pay for asking the host. */
const SURELY_FITS = 500_000;

export function checkMemory(words: number): void {
  if (words <= SURELY_FITS) return;
  const limit = Math.min(LIMITS.memory, roomInHeap());
  if (words <= limit) return;
  const cause = limit < LIMITS.memory ? ", which is what this heap has room for" : "";
  throw pastLimit((8 * limit) / 1e6, `MB of values${cause}`);
}

export function checkLength(length: number): void {
  if (length > LIMITS.length) throw pastLimit(LIMITS.length, "items in a list, dict or string");
}
