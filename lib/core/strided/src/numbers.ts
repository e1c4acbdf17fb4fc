// The rule for what is not a number, which every function and every form follows.
import type { Input } from "./input.js";

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

/** A BigInt, or a string that spells a number in decimal, is that number. All else is NaN. */
export function toNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "bigint" || (typeof value === "string" && DECIMAL.test(value))
    ? Number(value)
    : NaN;
}

/** `x`, or a converted copy if a walk of `N` steps over it meets something that is no number. */
export function numbersIn(N: number, x: Input, stride: number, offset: number): Input {
  if (!Array.isArray(x)) return x;
  for (let i = 0; i < N; i++) {
    if (typeof x[offset + i * stride] !== "number") return Array.from(x, toNumber);
  }
  return x;
}
