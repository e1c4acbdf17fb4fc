import { LimitError } from "./errors.js";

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
  /** The values that a model holds at once, in 8-byte words. */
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

export function checkLength(length: number): void {
  if (length > LIMITS.length) throw pastLimit(LIMITS.length, "items in a list, dict or string");
}
