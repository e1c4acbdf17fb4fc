import { isTyped } from "@ogive/core-data";
import type { Input, NumberArray } from "./index.js";

/** Below this many values, a loop copies faster than `set` starts. */
const BULK_COPY = 64;

export function copy(
  count: number,
  from: Input,
  fromStride: number,
  fromOffset: number,
  to: NumberArray,
  toStride: number,
  toOffset: number,
): void {
  // A getter may call the library, which uses the same memory, so it is never read between writes.
  const isPlain = Array.isArray(from);
  if ((isPlain || count >= BULK_COPY) && fromStride === 1 && toStride === 1 && isTyped(to)) {
    const part = (from as Float64Array)[isPlain ? "slice" : "subarray"](
      fromOffset,
      fromOffset + count,
    );
    to.set(part, toOffset);
  } else if (isPlain) {
    const values = [];
    for (let i = 0; i < count; i++) values[i] = from[fromOffset + i * fromStride];
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = values[i];
  } else {
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = from[fromOffset + i * fromStride];
  }
}
