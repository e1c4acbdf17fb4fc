import { type Input, isArray } from "@ogive/core-strided";

/** A checked copy of the sample called `name`, in ascending order. */
export function sortedSample(name: string, x: Input, sorted: boolean): Float64Array {
  if (!isArray(x)) throw new TypeError(`${name} must be an array or a typed array of numbers`);
  if (x.length === 0) throw new RangeError(`${name} is empty`);
  for (let i = 0; i < x.length; i++) {
    if (typeof x[i] !== "number") {
      throw new TypeError(`${name}[${i}] must be a number, not ${typeof x[i]}`);
    }
    if (Number.isNaN(x[i])) throw new RangeError(`${name}[${i}] is NaN`);
    if (sorted && i > 0 && x[i] < x[i - 1]) {
      throw new RangeError(`sorted is true, but ${name}[${i}] is below ${name}[${i - 1}]`);
    }
  }
  const copy = Float64Array.from(x);
  if (!sorted) copy.sort();
  return copy;
}
