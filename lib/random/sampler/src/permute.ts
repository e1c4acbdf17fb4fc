// What shuffling and sampling share.
import type { Source } from "./source.js";

/** Gives numbers in (0, 1). */
export type Uniform = () => number;

/** The source's numbers, each of which counts as a draw of its own. */
export function uniformOf({ rng, foreign }: Source): Uniform {
  const uniform: Uniform = () => rng.uniform();
  return foreign?.bounding(uniform) ?? uniform;
}

/** One of 0 to n − 1. With 53 random bits, each has its chance to a relative n / 2⁵³. */
export function indexBelow(n: number, uniform: Uniform): number {
  return Math.floor(uniform() * n);
}

/** Shuffles in place, by Fisher and Yates's method (Durstenfeld 1964). */
export function permute(items: { length: number; [i: number]: unknown }, uniform: Uniform): void {
  for (let i = items.length - 1; i > 0; i--) {
    const j = indexBelow(i + 1, uniform);
    const held = items[i];
    items[i] = items[j];
    items[j] = held;
  }
}

export function isArrayLike(x: unknown): x is ArrayLike<unknown> {
  if (typeof x === "string") return true;
  const length = typeof x === "object" ? (x as ArrayLike<unknown> | null)?.length : undefined;
  return Number.isInteger(length) && (length as number) >= 0;
}

export function checkArrayLike(x: unknown): asserts x is ArrayLike<unknown> {
  if (!isArrayLike(x)) throw new TypeError("x must be an array, a typed array or a string");
}
