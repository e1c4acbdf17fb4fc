import { type DataLike, itemsOf, variableOf } from "@ogive/core-data";
import { type Input, isArray } from "@ogive/core-strided";
import type { Reading } from "./options.js";

/** Throws unless what is called `name` is an array of at least `least` values. */
export function checkLength(name: string, x: unknown, least: number): asserts x is Input {
  if (!isArray(x)) throw new TypeError(`${name} must be an array or a typed array of numbers`);
  if (x.length >= least) return;
  if (x.length === 0) throw new RangeError(`${name} is empty`);
  throw new RangeError(`${name} has too few values: ${x.length}, where ${least} are needed`);
}

/** Throws unless two arrays have one length, of at least `least`. */
export function checkPaired(x: unknown, y: unknown, least: number, names = ["x", "y"]): void {
  checkLength(names[0], x, least);
  checkLength(names[1], y, 0);
  if (x.length === y.length) return;
  throw new RangeError(
    `${names.join(" and ")} must have the same length, not ${x.length} and ${y.length}`,
  );
}

const isMissing = (value: unknown): boolean => Number.isNaN(value ?? NaN);

/**
 * Reads columns of one length, which errors call by their keys. All data enter a test here. With
 * `skipNaN`, a row that has a missing value is left out whole.
 *
 * @param labels - the key of a column that need not hold numbers
 */
export function readColumns<T extends Record<string, unknown>>(
  columns: T,
  { skipNaN }: Reading,
  labels?: string,
): Record<keyof T, Input> {
  const entries = Object.entries(columns).map(([name, column]): [string, Input] => [
    name,
    name === labels ? itemsOf(name, column as Input) : variableOf(name, column),
  ]);
  const [[firstName, first]] = entries;
  for (const [name, column] of entries) checkPaired(first, column, 1, [firstName, name]);
  if (!skipNaN) return Object.fromEntries(entries) as Record<keyof T, Input>;
  const rows = Array.from(first, (_, i) => i).filter((i) =>
    entries.every(([, column]) => !isMissing(column[i])),
  );
  const kept = entries.map(([name, column]) => [name, rows.map((i) => column[i])]);
  return Object.fromEntries(kept);
}

/** Reads a column that is paired with no other. */
export function readSample(name: string, x: DataLike, reading: Reading): Input {
  return readColumns({ [name]: x }, reading)[name];
}

/** Throws unless `x` holds some numbers, none of them NaN. */
export function checkSample(name: string, x: unknown): asserts x is Input {
  checkLength(name, x, 1);
  for (let i = 0; i < x.length; i++) {
    if (typeof x[i] !== "number") {
      throw new TypeError(`${name}[${i}] must be a number, not ${typeof x[i]}`);
    }
    if (Number.isNaN(x[i])) throw new RangeError(`${name}[${i}] is NaN`);
  }
}

/** Throws unless `x` holds some numbers, all of them finite. */
export function checkFinite(name: string, x: unknown): asserts x is Input {
  checkSample(name, x);
  for (let i = 0; i < x.length; i++) {
    if (!Number.isFinite(x[i])) throw new RangeError(`${name}[${i}] is ${x[i]}`);
  }
}

/** A checked copy of the sample called `name`, in ascending order. */
export function sortedSample(name: string, x: Input, sorted: boolean): Float64Array {
  checkSample(name, x);
  const copy = new Float64Array(x);
  if (!sorted) copy.sort();
  const i = sorted ? copy.findIndex((value, at) => at > 0 && value < copy[at - 1]) : -1;
  if (i < 0) return copy;
  throw new RangeError(`sorted is true, but ${name}[${i}] is below ${name}[${i - 1}]`);
}

/** Reads `x`, or the pairs of `x` and `y` if there is a `y`. */
export function readSampleOrPairs(
  x: DataLike,
  y: DataLike | undefined,
  reading: Reading,
): { x: Input; y?: Input } {
  return y === undefined ? readColumns({ x }, reading) : readColumns({ x, y }, reading);
}

/** The checked differences x − y. */
export function differencesOf(x: Input, y: Input): Float64Array {
  checkSample("x", x);
  checkSample("y", y);
  const differences = new Float64Array(x).map((value, i) => value - y[i]);
  checkSample("(x - y)", differences);
  return differences;
}
