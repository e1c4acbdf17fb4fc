import { toNumber } from "@ogive/core-data";
import type { Input } from "./input.js";

/** `x`, or a converted copy if a walk of `N` steps over it meets something that is no number. */
export function numbersIn(N: number, x: Input, stride: number, offset: number): Input {
  if (!Array.isArray(x)) return x;
  for (let i = 0; i < N; i++) {
    if (typeof x[offset + i * stride] !== "number") return Array.from(x, toNumber);
  }
  return x;
}

/** An element of an array that has not been read, or NaN if it is no number. */
export function numberAt(x: Input, index: number): number {
  const value = x[index];
  return typeof value === "number" ? value : NaN;
}

/** A copy of `N` such elements. */
export function gathered(N: number, x: Input, stride: number, offset: number): Float64Array {
  const copy = new Float64Array(N);
  for (let i = 0; i < N; i++) copy[i] = numberAt(x, offset + i * stride);
  return copy;
}
