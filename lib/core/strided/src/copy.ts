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
  if (count >= BULK_COPY && fromStride === 1 && toStride === 1 && isTyped(from) && isTyped(to)) {
    to.set(from.subarray(fromOffset, fromOffset + count), toOffset);
  } else if (Array.isArray(from)) {
    // A getter may call the library, which uses the same memory, so all are read before any is written.
    const values = Array<number>(count);
    for (let i = 0; i < count; i++) values[i] = from[fromOffset + i * fromStride];
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = values[i];
  } else {
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = from[fromOffset + i * fromStride];
  }
}
