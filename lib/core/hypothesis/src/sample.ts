import { type Input, isArray } from "@ogive/core-strided";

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

/** The checked differences x − y. */
export function differencesOf(x: Input, y: Input): Float64Array {
  checkPaired(x, y, 1);
  checkSample("x", x);
  checkSample("y", y);
  const differences = new Float64Array(x).map((value, i) => value - y[i]);
  checkSample("(x - y)", differences);
  return differences;
}
