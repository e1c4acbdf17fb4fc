// The rule for what counts as a number, which every function and every form follows.

/** A number, or what stands for one: a BigInt, a boolean, a decimal string, a Date and the like. */
export type NumberLike =
  number | bigint | boolean | string | { valueOf(): number | bigint | string };

/** One value of some data. Null, undefined and text that spells no number are missing. */
export type Datum = NumberLike | null | undefined;

const DECIMAL = /^\s*[+-]?((\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?|Infinity)\s*$/i;

/** The number that `value` stands for: NaN if it is missing, and undefined for a foreign object. */
export function numberIn(value: unknown): number | undefined {
  const primitive = (value as NumberLike)?.valueOf?.() ?? value ?? NaN;
  if (Object(primitive) === primitive || typeof primitive === "symbol") return undefined;
  return typeof primitive === "string" && !DECIMAL.test(primitive) ? NaN : Number(primitive);
}

/**
 * The number that `value` stands for, or NaN.
 *
 * @example
 * ["1e3", 2n, true, new Date(5), "", null].map(toNumber); // => [1000, 2, 1, 5, NaN, NaN]
 */
export function toNumber(value: unknown): number {
  return typeof value === "number" ? value : (numberIn(value) ?? NaN);
}
